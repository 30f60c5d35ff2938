import { Button, MultiSelect } from '@mantine/core';
import JsBarcode from 'jsbarcode';
import { useState, type ReactNode } from 'react';
import type { OfferView } from '../../../../../schemas/offer.js';
import { money } from '../../../../shared/format/money.js';
import { NumberInput, numberOf } from '../../../../shared/format/number-input.js';
import { dayInWords } from '../../../../shared/format/time.js';
import { priceInWords } from '../../../../shared/menu/dish-row.js';
import { NutritionFacts } from '../../../../shared/menu/nutrition-facts.js';
import { t } from '../../../../shared/words/translate.js';
import { describeAllergens } from '../../../../shared/words/words.js';
import { DayInput } from '../../books/day-picker.js';
import { useToday } from '../../books/days.js';
import { useRead, withQuery } from '../../kit/data.js';
import { named } from '../../kit/fields.js';
import { Row } from '../../kit/groups.js';
import { Loaded, Page } from '../../kit/page.js';
import '../menu.css';
const MOST_COPIES = 200;
const MOST_LABELS = 1000;

export function Labels(): ReactNode {
  const today = useToday();
  const [day, setDay] = useState(today);
  const [chosen, choose] = useState<string[]>([]);
  const [copies, setCopies] = useState('1');
  const reading = useRead(withQuery('menu', { day }));
  const count = Math.min(MOST_COPIES, numberOf(copies, 0) ?? 1);
  return (
    <Page
      title={t('Labels')}
      about={t(
        'For packed food and the counter. Give a dish a barcode, and its label can be scanned.',
      )}
      actions={<Button onClick={() => print()}>{t('Print')}</Button>}
    >
      <Loaded reading={reading}>
        {({ items, currency }) => (
          <>
            <Row>
              <DayInput label={t('Day')} day={day} onChange={setDay} />
              <MultiSelect
                label={t('Dishes')}
                placeholder={t('All')}
                searchable
                limit={100}
                data={named(items)}
                value={chosen}
                onChange={choose}
              />
              <NumberInput
                label={t('Copies of each')}
                decimals={0}
                value={copies}
                onChange={setCopies}
              />
            </Row>
            <div className="labels to-print">
              {items
                .filter(({ id }) => chosen.length === 0 || chosen.includes(id))
                .flatMap((dish) =>
                  (dish.variants.length > 0 ? dish.variants : [undefined]).map((variant) => ({
                    dish,
                    variant,
                  })),
                )
                .flatMap((label) => Array.from({ length: count }, () => label))
                .slice(0, MOST_LABELS)
                .map((label, index) => (
                  <Label key={index} {...label} currency={currency} day={day} />
                ))}
            </div>
          </>
        )}
      </Loaded>
    </Page>
  );
}

interface LabelProps {
  dish: OfferView;
  variant: OfferView['variants'][number] | undefined;
  currency: string;
  day: string;
}

function Label({ dish, variant, currency, day }: LabelProps): ReactNode {
  const [barcode] = (variant ?? dish).barcodes ?? [];
  const draw = (svg: SVGSVGElement | null): void => {
    if (svg && barcode)
      JsBarcode(svg, barcode, {
        height: 36,
        width: 2,
        fontSize: 14,
        marginTop: 0,
        marginBottom: 0,
        marginLeft: 20,
        marginRight: 20,
      });
  };
  return (
    <article>
      <b>{[dish.name, variant?.name ?? []].flat().join(', ')}</b>
      <span>{`${variant ? money(variant.price, currency) : priceInWords(dish, currency)} · ${dayInWords(day, 'short')}`}</span>
      <b>{describeAllergens(dish.knownAllergens, dish.allergens !== null)}</b>
      <NutritionFacts dish={dish} variant={variant?.id} />
      {barcode && <svg ref={draw} role="img" aria-label={t('Barcode {barcode}', { barcode })} />}
    </article>
  );
}
