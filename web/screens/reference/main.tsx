import '@fontsource-variable/inter/wght.css';
import 'swagger-ui-dist/swagger-ui.css';
import './reference.css';
import SwaggerUi from 'swagger-ui-dist/swagger-ui-bundle.js';
import { ignoreSecondTaps } from '../../shared/theme/second-tap.js';

ignoreSecondTaps();
SwaggerUi({
  dom_id: '#root',
  url: '/v1/openapi.json',
  docExpansion: 'none',
  // Its links sit inside buttons, where a screen reader cannot reach them.
  plugins: [{ components: { DeepLink: ({ text }: { text: unknown }): unknown => text } }],
  defaultModelsExpandDepth: -1,
  // The default sends the document's address to swagger.io.
  validatorUrl: null,
});
