import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  // The page's scripts share one scope, since a page on disk cannot import modules.
  { files: ["src/*.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
  { files: ["tests/*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
