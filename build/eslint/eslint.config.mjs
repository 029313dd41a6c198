import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    files: ["Assets/**/*.js"],
    languageOptions: { sourceType: "module", globals: globals.browser },
    rules: {
      eqeqeq: "error",
      "no-var": "error",
      "prefer-const": "error",

      // Prettier wraps code, but not comments and strings.
      "max-len": ["error", 120],

      // One step a line.
      curly: ["error", "multi-line"],
      "no-multi-assign": "error",
      "no-nested-ternary": "error",
      "no-sequences": "error",
      "one-var": ["error", "never"],
    },
  },
];
