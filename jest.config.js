module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.js"],
  globalSetup: "<rootDir>/test/support/scratch.js",
  // No test measures time, so the limit only has to stop one that hangs, on however slow a machine.
  testTimeout: 180_000,
  transform: {
    "\\.(m?js|tsx?)$": ["@swc/jest", { jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } } }],
  },
};
