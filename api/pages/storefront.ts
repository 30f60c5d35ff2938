import { decimalsOf, formatMoney } from '../../domain/currency.js';
import type { OfferView, PublicMenu } from '../../schemas/offer.js';
import { json, markup, type Html } from './html.js';

/** Link previews and schema.org data. `site` is the address that the page's own paths start with. */
export function storefrontHead(menu: PublicMenu, site: string, path: string): Html {
  const description = (
    menu.categories.length > 0 ? menu.categories : menu.items.map(({ name }) => name)
  )
    .slice(0, 8)
    .join(' · ');
  const image = menu.items.find((dish) => dish.image)?.image?.large;
  const sections = sectionsOf(menu).map(({ name, dishes }) => ({
    '@type': 'MenuSection',
    name: name ?? menu.name,
    hasMenuItem: dishes.map((dish) => menuItem(dish, menu.currency)),
  }));
  // Not translated: schema.org's types.
  const restaurant = {
    '@context': 'https://schema.org',
    '@type': 'Restaurant',
    name: menu.name,
    url: site + path,
    hasMenu: { '@type': 'Menu', hasMenuSection: sections },
  };

  return markup`<meta name="description" content="${description}">
<meta property="og:type" content="website">
<meta property="og:title" content="${menu.name}">
<meta property="og:description" content="${description}">
<meta property="og:url" content="${site + path}">
${image && markup`<meta property="og:image" content="${image.startsWith('/') ? site + image : image}">`}
<script type="application/ld+json">${json(restaurant)}</script>`;
}

/** The menu as plain markup, to be read before the script has loaded. */
export function storefrontBody(menu: PublicMenu, language: string): Html {
  const row = ({ name, description, price }: OfferView): Html =>
    markup`<li class="dish-row"><div class="about"><span><b>${name}</b>${description && markup`<span class="quiet">${description}</span>`}<span>${formatMoney(price, menu.currency, language)}</span></span></div></li>`;
  const sections = sectionsOf(menu).map(
    ({ name, dishes }) =>
      markup`<section class="menu-section">${name && markup`<h2>${name}</h2>`}<ul class="dishes">${dishes.map(row)}</ul></section>`,
  );
  return markup`<header class="masthead"><div><h1>${menu.name}</h1></div></header><main class="page">${sections}</main>`;
}

function sectionsOf({
  categories,
  items,
}: PublicMenu): { name: string | null; dishes: OfferView[] }[] {
  return [...categories, null]
    .map((name) => ({ name, dishes: items.filter(({ category }) => category === name) }))
    .filter(({ dishes }) => dishes.length > 0);
}

function menuItem(
  { name, description, price, available }: OfferView,
  priceCurrency: string,
): object {
  const decimals = decimalsOf(priceCurrency);
  // Not translated: schema.org's types.
  const offers = {
    '@type': 'Offer',
    price: (price / 10 ** decimals).toFixed(decimals),
    priceCurrency,
    availability: `https://schema.org/${available ? 'InStock' : 'SoldOut'}`,
  };
  return { '@type': 'MenuItem', name, description: description ?? undefined, offers };
}
