import { language } from './words.js';

// The receipt's own words are in domain/, since the PDF has them too.
const en = {
  download: 'Download PDF',
  print: 'Print',
  badLink: 'This link does not open a receipt. Ask the restaurant for a new one.',
};

const es: typeof en = {
  download: 'Descargar PDF',
  print: 'Imprimir',
  badLink: 'Este enlace no abre ningún recibo. Pide uno nuevo al restaurante.',
};

export const receiptWords = { en, es }[language];
