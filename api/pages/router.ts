import express, { Router, type Request, type Response } from 'express';
import type { Device } from '../../domain/staff/access.js';
import type { Location } from '../../domain/locations/location.js';
import { CACHE_FOR_EVER } from '../../domain/menu/images.js';
import type { Context } from '../../application/context.js';
import { phrase } from '../../domain/language/phrase.js';
import { guestTranslatorOf } from '../../application/language.js';
import { WEB_FOLDER } from './bundles.js';
import { cardFieldsAt, sourcesFor } from '../../application/payments/card-fields.js';
import { demoTokenFor } from './demo.js';
import {
  publicLocation,
  type MenuPageData,
  type OfficePageData,
  type PageData,
} from './page-data.js';
import { sendClosedPage, sendMissingPage, sendPage, type Page } from './send-page.js';
import { storefrontBody, storefrontHead } from './storefront.js';
import {
  findLocation,
  firstLocations,
  hasStoppedSelling,
  locationOfOrder,
  menuAt,
  tableNamesAt,
} from '../../application/locations/public-pages.js';

export function pagesRouter(context: Context): Router {
  const { site, images } = context;
  const router = Router();
  router.use(
    '/assets',
    express.static(`${WEB_FOLDER}assets`, {
      setHeaders: (response) => response.set('Cache-Control', CACHE_FOR_EVER),
    }),
  );
  for (const worker of ['offline.js', 'push.js'])
    router.get(`/${worker}`, (_request, response) =>
      response.sendFile(worker, { root: WEB_FOLDER }),
    );

  router.get(
    '/.well-known/apple-developer-merchantid-domain-association',
    (_request, response, next) => {
      if (site.applePayAssociation === undefined) next();
      else response.type('text/plain').send(site.applePayAssociation);
    },
  );

  const serve = (
    path: string | string[],
    pageOf: (request: Request) => Promise<Page | null>,
  ): void => {
    router.get(path, async (request: Request, response: Response) => {
      const page = await pageOf(request);
      if (page) sendPage(response, { imageOrigin: URL.parse(images.baseUrl)?.origin, ...page });
      else sendMissingPage(response);
    });
  };
  const atLocation = (
    screen: string,
    pageOf: (location: Location, request: Request) => Promise<Page>,
  ): void =>
    serve(`/${screen}/:location`, async (request) => {
      const location = await findLocation(context, String(request.params.location));
      return location && pageOf(location, request);
    });
  const dataOf = async (
    location: Location,
    request: Request,
    role?: Device['role'],
  ): Promise<PageData> => ({
    location: publicLocation(location, await cardFieldsAt(context, location)),
    demoToken: role && (await demoTokenFor(context, request, location.id, role)),
  });
  const withMenu = async (
    location: Location,
    request: Request,
    role?: Device['role'],
  ): Promise<MenuPageData> => ({
    ...(await dataOf(location, request, role)),
    menu: await menuAt(context, location),
  });

  router.get('/order/:location', async (request, response, next) => {
    if (await hasStoppedSelling(context, request.params.location)) sendClosedPage(response);
    else next();
  });
  atLocation('order', async (location, request) => {
    const data = await withMenu(location, request);
    const head = storefrontHead(
      data.menu,
      site.publicUrl ?? `${request.protocol}://${request.host}`,
      `/order/${location.id}`,
    );
    return {
      screen: 'storefront',
      cardSources: sourcesFor(data.location.cardFields),
      title: location.name,
      isForGuests: true,
      data,
      head,
      body: storefrontBody(data.menu, guestTranslatorOf(request).language),
    };
  });
  atLocation('kiosk', async (location, request) => ({
    screen: 'kiosk',
    title: location.name,
    isForGuests: true,
    data: await withMenu(location, request, 'kiosk'),
  }));
  atLocation('counter', async (location, request) => ({
    screen: 'counter',
    cardSources: sourcesFor(await cardFieldsAt(context, location)),
    title: phrase('Counter · {restaurant}', { restaurant: location.name }),
    data: await withMenu(location, request, 'counter'),
  }));
  atLocation('floor', async (location, request) => ({
    screen: 'floor',
    cardSources: sourcesFor(await cardFieldsAt(context, location)),
    title: phrase('Floor · {restaurant}', { restaurant: location.name }),
    data: { ...(await withMenu(location, request, 'counter')), publicUrl: site.publicUrl },
  }));
  atLocation('kitchen', async (location, request) => ({
    screen: 'kitchen',
    title: phrase('Kitchen · {restaurant}', { restaurant: location.name }),
    isDark: true,
    data: await dataOf(location, request, 'kitchen'),
  }));
  atLocation('notifications', async (location, request) => ({
    screen: 'notifications',
    title: phrase('Notifications · {restaurant}', { restaurant: location.name }),
    data: await dataOf(location, request, 'counter'),
  }));
  atLocation('unsubscribe', async (location, request) => ({
    screen: 'unsubscribe',
    title: location.name,
    isForGuests: true,
    data: await dataOf(location, request),
  }));
  atLocation('board', async (location, request) => ({
    screen: 'board',
    title: location.name,
    isForGuests: true,
    isDark: true,
    data: await dataOf(location, request),
  }));
  atLocation('menu-board', async (location, request) => ({
    screen: 'menu-board',
    title: location.name,
    isForGuests: true,
    isDark: true,
    data: await withMenu(location, request),
  }));
  for (const screen of ['week', 'balance'] as const)
    atLocation(screen, async (location, request) => ({
      screen,
      cardSources: sourcesFor(await cardFieldsAt(context, location)),
      title: location.name,
      isForGuests: true,
      data: await withMenu(location, request),
    }));
  atLocation('tables', async (location, request) => ({
    screen: 'tables',
    title: phrase('Tables · {restaurant}', { restaurant: location.name }),
    isForGuests: true,
    data: {
      ...(await dataOf(location, request)),
      publicUrl: site.publicUrl,
      tableNames: await tableNamesAt(context, location),
    },
  }));

  serve('/check/:check', async (request) => {
    const checkId = String(request.params.check);
    const location = await locationOfOrder(context, checkId);
    if (!location) return null;
    return {
      screen: 'check',
      cardSources: sourcesFor(await cardFieldsAt(context, location)),
      title: location.name,
      isForGuests: true,
      data: { ...(await withMenu(location, request)), checkId },
    };
  });

  serve('/track/:order', async (request) => {
    const orderId = String(request.params.order);
    const location = await locationOfOrder(context, orderId);
    if (!location) return null;
    return {
      screen: 'track',
      cardSources: sourcesFor(await cardFieldsAt(context, location)),
      title: location.name,
      isForGuests: true,
      data: { ...(await dataOf(location, request)), orderId },
    };
  });

  serve('/courier', async (request) => ({
    screen: 'courier',
    title: phrase('Deliveries'),
    data: { demoToken: await demoTokenFor(context, request, site.demoLocation, 'courier') },
  }));

  serve('/office{/*page}', async (request) => {
    const data: OfficePageData = {
      demoToken: await demoTokenFor(context, request, site.demoLocation, 'manager'),
    };
    return { screen: 'office', title: phrase('Hotpass office'), data };
  });

  serve('/reference', () =>
    Promise.resolve({ screen: 'reference', title: phrase('Hotpass API reference'), data: {} }),
  );

  serve(['/graphql', '/v1/graphql'], async () => ({
    screen: 'explorer',
    hasInlineFonts: true,
    title: phrase('Hotpass GraphQL explorer'),
    data: { locationId: (await firstLocations(context))[0]?.id },
  }));

  serve('/receipt/:order', async (request) => {
    const orderId = String(request.params.order);
    const location = await locationOfOrder(context, orderId);
    if (!location) return null;
    return {
      screen: 'receipt',
      title: location.name,
      isForGuests: true,
      data: { ...(await dataOf(location, request)), orderId },
    };
  });

  serve(['/', '/order'], async (request) => {
    const demo =
      request.path === '/' && site.demoLocation
        ? await findLocation(context, site.demoLocation)
        : null;
    const data = demo && (await dataOf(demo, request, 'kitchen'));
    if (data?.demoToken)
      return {
        screen: 'demo',
        title: 'Hotpass',
        data: { ...data, temporalUiUrl: site.temporalUiUrl },
      };
    const items = await firstLocations(context);
    return {
      screen: 'home',
      title: 'Hotpass',
      isForGuests: true,
      data: {
        locations: await Promise.all(
          items.map(async (each) => (await dataOf(each, request)).location),
        ),
      },
    };
  });
  return router;
}
