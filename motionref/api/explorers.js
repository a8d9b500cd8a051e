// Starts whichever explorer the page has loaded.
const explorer = document.getElementById("explorer");
const firstQuery = `{
  release
  resolve(text: "SBI25FL-2-K2-1240-H") {
    status
    equivalents { vendor code fit capacity dynamicRatio }
  }
  part(vendor: "tbi", model: "TRH25FN") {
    ... on ProfileGuide { attributes { heightMm dynamicLoad100kmN } }
    values(names: ["height_mm"]) { status printed note }
  }
}
`;

if (window.SwaggerUIBundle) {
  SwaggerUIBundle({
    url: "openapi.json",
    domNode: explorer,
    deepLinking: true,
    tryItOutEnabled: true,
    validatorUrl: null,
    syntaxHighlight: false, // Colouring a page of parts would freeze the tab.
    defaultModelsExpandDepth: 0,
  });
} else {
  const fetcher = GraphiQL.createFetcher({ url: "graphql", enableIncrementalDelivery: false });
  const editor = React.createElement(GraphiQL, { fetcher, defaultQuery: firstQuery });
  ReactDOM.createRoot(explorer).render(editor);
}
