module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.js"],
  transform: {
    "\\.(js|tsx?)$": ["@swc/jest", { jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } } }],
  },
};
