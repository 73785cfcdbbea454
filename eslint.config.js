import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

export default defineConfig(
  { ignores: ["dist", "target", "test-results"] },
  js.configs.recommended,
  typescript.configs.strict,
  // tsc knows the browser's globals, and checks this file.
  { files: ["www/boot.js"], rules: { "no-undef": "off" } },
);
