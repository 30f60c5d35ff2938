import { useState, type ReactNode } from 'react';
import { decimalsOf } from '../../../../../domain/currency.js';
import { Action } from '../../kit/action.js';
import { CheckField, ChoiceField, named, NumberField } from '../../kit/fields.js';
import { Form } from '../../kit/form.js';
import { Row } from '../../kit/groups.js';
import { useOffice } from '../../kit/office.js';
import { Page, Panel } from '../../kit/page.js';
import { ImportMenu } from './import.js';
import { TargetSwitch } from '../drafts/target-switch.js';
import { useTarget, type Target } from '../use-menu.js';
import { editInWords } from '../words.js';

export function Files(): ReactNode {
  const { download, places } = useOffice();
  const target = useTarget();
  const exporting = (format: string) => () => download(target.at(`menu/export?format=${format}`));
  return (
    <Page
      title="Import and export"
      about="Bring a menu in from a file or another location, or take it out."
    >
      <TargetSwitch {...target} />
      <Panel title="Import" about="Adds dishes and updates those that you have. It deletes none.">
        <ImportMenu toDraft={target.isDraft} />
      </Panel>
      <Panel
        title="Export"
        about={`The whole ${target.isDraft ? 'draft' : 'menu'} as a table, which you can edit and import again.`}
      >
        <div className="actions">
          <Action run={exporting('xlsx')}>Download for Excel</Action>
          <Action run={exporting('csv')}>Download as CSV</Action>
        </div>
      </Panel>
      {places.length > 1 && <Copy {...target} />}
    </Page>
  );
}

interface Terms {
  from: string;
  keepPrices: boolean;
  percent: number;
  /** Of this location's currency, for one of the other's. */
  rate?: number;
}

function Copy({ isDraft, at }: Target): ReactNode {
  const { call, place, places } = useOffice();
  const [outcome, setOutcome] = useState('');
  const currencyOf = (from: string): string =>
    places.find(({ id }) => id === from)?.currency ?? place.currency;

  async function copy({ from, keepPrices, percent, rate = 1 }: Terms): Promise<void> {
    setOutcome('');
    const currency = currencyOf(from);
    // The API's percentage is of minor units, of which currencies have different numbers.
    const shift = 10 ** (decimalsOf(place.currency) - decimalsOf(currency));
    const pricePercent = currency === place.currency ? percent : rate * shift * 100;
    const body = { from, keepPrices, pricePercent };
    const edited = await call('POST', at('menu/copy'), { body });
    setOutcome(`Copied: ${editInWords(edited, isDraft)}.`);
  }

  return (
    <Panel
      title="Copy from another location"
      about="Adds its menu to this one, and replaces dishes that came from it before. Missing ingredients are made with no stock, so their dishes stay off until a delivery or count."
    >
      <Form<Terms>
        initial={{ from: '', keepPrices: true, percent: 100 }}
        submit={copy}
        label={isDraft ? 'Copy into the draft' : 'Copy into the live menu'}
        beside={
          <span role="status" className="good">
            {outcome}
          </span>
        }
      >
        {({ from }) => (
          <>
            <Row>
              <ChoiceField
                name="from"
                label="Copy from"
                options={named(places.filter(({ id }) => id !== place.id))}
              />
              {currencyOf(from) === place.currency ? (
                <NumberField
                  key="percent"
                  name="percent"
                  label="Prices, in percent of theirs"
                  decimals={2}
                />
              ) : (
                <NumberField
                  key="rate"
                  name="rate"
                  label={`${place.currency} for 1 ${currencyOf(from)}`}
                  decimals={6}
                />
              )}
            </Row>
            <CheckField name="keepPrices" label="Dishes that are here already keep their prices" />
          </>
        )}
      </Form>
    </Panel>
  );
}
