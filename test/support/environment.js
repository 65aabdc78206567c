const { TestEnvironment } = require("jest-environment-node");
const fastGlobals = require("./fast-globals");

module.exports = class extends TestEnvironment {
  constructor(...given) {
    super(...given);
    fastGlobals(this.context);
  }
};
