export default {
  printWidth: 120,
  arrowParens: "avoid",
  objectWrap: "collapse",
  embeddedLanguageFormatting: "off",
};
