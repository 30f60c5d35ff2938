import express, { Router, type Request, type Response } from 'express';
import type { Location } from '../../domain/location.js';
import { CACHE_FOR_EVER } from '../../domain/menu/images.js';
import type { Context } from '../context.js';
import { WEB_FOLDER } from './bundles.js';
import { publicLocation, type PageData } from './page-data.js';
import { sendMissingPage, sendPage, type Page } from './send-page.js';

export function pagesRouter(context: Context): Router {
  const router = Router();
  router.use(
    '/assets',
    express.static(`${WEB_FOLDER}assets`, {
      setHeaders: (response) => response.set('Cache-Control', CACHE_FOR_EVER),
    }),
  );
  router.get('/offline.js', (_request, response) =>
    response.sendFile('offline.js', { root: WEB_FOLDER }),
  );

  const atLocation = (
    path: string,
    pageOf: (location: Location, request: Request) => Page | Promise<Page>,
  ): void => {
    router.get(path, async (request: Request, response: Response) => {
      const location = await context.store.locations.get(String(request.params.location));
      if (location) sendPage(response, await pageOf(location, request));
      else sendMissingPage(response, 'restaurant');
    });
  };
  const dataOf = (location: Location): PageData => ({ location: publicLocation(location) });

  atLocation('/kitchen/:location', (location) => ({
    screen: 'kitchen',
    title: `Kitchen · ${location.name}`,
    isDark: true,
    data: dataOf(location),
  }));
  atLocation('/board/:location', (location) => ({
    screen: 'board',
    title: `Orders · ${location.name}`,
    isDark: true,
    data: dataOf(location),
  }));
  return router;
}
