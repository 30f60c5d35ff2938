declare module 'swagger-ui-dist/swagger-ui-bundle.js' {
  export default function SwaggerUi(options: Record<string, unknown>): void;
}
