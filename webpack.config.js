// The add-in: functions.js holds all that the custom functions need, and the pane's code follows in chunks of its own.
const path = require("node:path");
const { EsbuildPlugin } = require("esbuild-loader");

/** Shared runtimes run in WebView2, Safari's WebKit or the user's browser, so none needs older syntax. */
const target = "es2022";

module.exports = ({ out, dev }) => ({
  context: __dirname,
  mode: dev ? "development" : "production",
  target: ["web", target],
  // Webpack's default for development wraps modules in eval, which the pages' security policy forbids.
  devtool: false,
  entry: {
    functions: "./src/functions/register.ts",
    taskpane: { import: "./src/addin/main.ts", dependOn: "functions" },
  },
  output: { path: out, filename: "[name].js", chunkFilename: "pane/[id].[contenthash:8].js" },
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: { rules: [{ test: /\.tsx?$/, loader: "esbuild-loader", options: { target } }] },
  optimization: { sideEffects: true, minimizer: [new EsbuildPlugin({ target, legalComments: "none" })] },
  performance: false,
  cache: {
    type: "filesystem",
    cacheDirectory: path.join(__dirname, ".cache/webpack"),
    buildDependencies: { config: [__filename] },
  },
});
