export default {
  roots: ["packages", "examples", "e2e"],
  testMatch: ["**/*.test.ts"],
  maxWorkers: 2,
  testTimeout: 60_000,
  modulePathIgnorePatterns: ["/dist/", "/\\.tmp/", "/starter/"],
  // iso-639-2 is an ES module, which the build bundles.
  transformIgnorePatterns: ["/node_modules/(?!.*iso-639-2)", "/dist/"],
  transform: {
    "\\.ts$|iso-639-2.*\\.js$": [
      "@swc/jest",
      { jsc: { parser: { syntax: "typescript" }, target: "es2022" } },
    ],
  },
  moduleNameMapper: {
    "^@prepkit/([\\w-]+)$": "<rootDir>/packages/$1/src/index.ts",
    "^@prepkit/([\\w-]+)/([\\w/-]+)$": "<rootDir>/packages/$1/src/$2/index.ts",
  },
};
