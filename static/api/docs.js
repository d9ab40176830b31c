/* global SwaggerUIBundle */

const reference = document.getElementById("reference");

SwaggerUIBundle({
  domNode: reference,
  url: reference.dataset.schema,
  deepLinking: true,
  validatorUrl: null, // The default sends the schema's address to a public validator.
});
