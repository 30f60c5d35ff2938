import { serveJson } from './json-server.js';

interface Place {
  text: string;
  lat: number;
  lng: number;
  postcode?: string;
}

const wordsOf = (text: string) => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** Nominatim's search. A place matches if its text and postcode have every word of the query. */
export async function startGeocoder(places: Place[]) {
  function answerTo({ path, query, headers }) {
    const refusal = (code: number) => ({ status: code, body: { error: { code } } });
    if (path !== '/search') return refusal(404);
    if (headers['user-agent'] === 'node') return refusal(403);
    if (!query.get('q') || !['json', 'jsonv2'].includes(query.get('format'))) return refusal(400);

    const wanted = wordsOf(query.get('q'));
    const body = places
      .filter(({ text, postcode = '' }) => {
        const words = wordsOf(`${text} ${postcode}`);
        return wanted.every((word) => words.includes(word));
      })
      .slice(0, Number(query.get('limit') ?? 10))
      .map(({ text, lat, lng, postcode }) => ({
        display_name: text,
        lat: String(lat),
        lon: String(lng),
        address: query.get('addressdetails') === '1' ? { postcode } : undefined,
      }));
    return { status: 200, body };
  }

  const server = await serveJson(answerTo, { error: { message: 'Try again later.' } });
  return { ...server, env: { HOTPASS_GEOCODER_URL: `${server.url}/search` } };
}
