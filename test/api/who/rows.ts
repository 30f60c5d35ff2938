export const L = '/v1/locations/{location}';

export function each(methods, paths, who) {
  return Object.fromEntries(
    methods.flatMap((method) => paths.map((path) => [`${method} ${path}`, who])),
  );
}
