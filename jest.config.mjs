export default {
  roots: ["packages", "examples", "e2e"],
  testMatch: ["**/*.test.ts"],
  testTimeout: 60_000,
  modulePathIgnorePatterns: ["/dist/", "/\\.tmp/"],
  transformIgnorePatterns: ["/node_modules/", "/dist/"],
  transform: {
    "\\.ts$": ["@swc/jest", { jsc: { parser: { syntax: "typescript" }, target: "es2022" } }],
  },
  moduleNameMapper: {
    "^@prepkit/([\\w-]+)$": "<rootDir>/packages/$1/src/index.ts",
    "^@prepkit/([\\w-]+)/([\\w-]+)$": "<rootDir>/packages/$1/src/$2/index.ts",
  },
};
