const { recommended } = require("@eslint/js").configs;

module.exports = [
  recommended,
  {
    languageOptions: { sourceType: "script" },
    rules: {
      // A page joins its scripts into one. TypeScript sees them all, and finds what is undefined.
      "no-undef": "off",
      "no-unused-vars": ["error", { vars: "local" }],
      "no-shadow": "error",
      "no-var": "error",
      "prefer-const": ["error", { destructuring: "all" }],
      eqeqeq: "error",
    },
  },
];
