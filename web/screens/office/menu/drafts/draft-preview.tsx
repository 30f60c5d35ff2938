import type { ReactNode } from 'react';
import type { OfferView } from '../../../../../schemas/offer.js';
import { t } from '../../../../shared/words/translate.js';
import { ALLERGEN_NAMES, DIET_NAMES } from '../../../../shared/words/words.js';
import { useRead } from '../../kit/data.js';
import { useOffice } from '../../kit/office.js';
import { Loaded, Sheet } from '../../kit/page.js';
import { Tag } from '../../kit/table.js';

export function DraftPreview({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <Sheet
      title={t('Preview of the draft')}
      about={t('What guests would be offered if you published it now.')}
      onClose={onClose}
    >
      <Loaded reading={useRead('menu/draft/preview')}>
        {({ items }) =>
          items.length === 0 ? (
            <p className="nothing">{t('Guests would see no dishes.')}</p>
          ) : (
            [...new Set(items.map(({ category }) => category))].map((category) => (
              <div key={category ?? ''} className="stack close">
                <h3>{category ?? t('Without a category')}</h3>
                {items
                  .filter((item) => item.category === category)
                  .map((item) => (
                    <Offer key={item.id} item={item} />
                  ))}
              </div>
            ))
          )
        }
      </Loaded>
    </Sheet>
  );
}

function Offer({ item }: { item: OfferView }): ReactNode {
  const { money } = useOffice();
  const priced = (things: { name: string; price: number }[], sign = ''): string =>
    things.map(({ name, price }) => (price ? `${name} ${sign}${money(price)}` : name)).join(', ');
  const lines = [
    item.description,
    priced(item.variants),
    ...item.modifierGroups.map(({ name, options }) => `${name}: ${priced(options, '+')}`),
    item.diets.map((diet) => DIET_NAMES[diet]).join(', '),
    item.knownAllergens.length > 0 &&
      t('Contains {list}', { list: item.knownAllergens.map((id) => ALLERGEN_NAMES[id]) }),
  ];
  return (
    <article className="menu-offer">
      <div>
        <strong>{item.name}</strong> {item.special && <Tag tone="good">{item.special.name}</Tag>}{' '}
        {item.whyNot && (
          <Tag>{item.whyNot === 'sold_out' ? t('Sold out') : t('Not served now')}</Tag>
        )}
        {lines.filter(Boolean).map((line, index) => (
          <p key={index} className="quiet">
            {line}
          </p>
        ))}
      </div>
      {item.image && <img className="menu-picture" src={item.image.small} alt="" loading="lazy" />}
      <strong className="menu-unbroken">{money(item.price)}</strong>
    </article>
  );
}
