const { runInContext } = require("node:vm");

const BUILT_INS = [
  ...["Array", "BigInt", "Boolean", "JSON", "Map", "Math", "Number", "Object", "Reflect", "RegExp"],
  ...["Set", "String", "Symbol", "WeakMap", "isFinite", "isNaN", "parseFloat", "parseInt"],
];

/** In a context of node:vm, as Jest's and jsdom's are, each use of a global is a slow call. A constant is not. */
module.exports = (context) => runInContext(`const { ${BUILT_INS} } = globalThis;`, context);
