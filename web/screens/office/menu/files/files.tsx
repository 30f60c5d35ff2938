import { useState, type ReactNode } from 'react';
import { decimalsOf } from '../../../../../domain/currency.js';
import { t } from '../../../../shared/words/translate.js';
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
      title={t('Import and export')}
      about={t('Bring a menu in from a file or another location, or take it out.')}
    >
      <TargetSwitch {...target} />
      <Panel
        title={t('Import')}
        about={t('Adds dishes and updates those that you have. It deletes none.')}
      >
        <ImportMenu toDraft={target.isDraft} />
      </Panel>
      <Panel
        title={t('Export')}
        about={t(
          target.isDraft
            ? 'The whole draft as a table, which you can edit and import again.'
            : 'The whole menu as a table, which you can edit and import again.',
        )}
      >
        <div className="actions">
          <Action run={exporting('xlsx')}>{t('Download for Excel')}</Action>
          <Action run={exporting('csv')}>{t('Download as CSV')}</Action>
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
  const { call, place, places, isMaster } = useOffice();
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
    setOutcome(t('Copied: {changes}.', { changes: editInWords(edited, isDraft) }));
  }

  return (
    <Panel
      title={t('Copy from another location')}
      about={t(
        'Adds its menu to this one, and replaces dishes that came from it before. Missing ingredients are made with no stock, so their dishes stay off until a delivery or count.',
      )}
    >
      <Form<Terms>
        initial={{ from: '', keepPrices: true, percent: 100 }}
        submit={copy}
        label={isDraft ? t('Copy into the draft') : t('Copy into the live menu')}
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
                label={t('Copy from')}
                options={named(places.filter(({ id }) => isMaster || id !== place.id))}
              />
              {currencyOf(from) === place.currency ? (
                <NumberField
                  key="percent"
                  name="percent"
                  label={t('Prices, in percent of theirs')}
                  decimals={2}
                />
              ) : (
                <NumberField
                  key="rate"
                  name="rate"
                  label={t('{currency} for 1 {otherCurrency}', {
                    currency: place.currency,
                    otherCurrency: currencyOf(from),
                  })}
                  decimals={6}
                />
              )}
            </Row>
            <CheckField
              name="keepPrices"
              label={t('Dishes that are here already keep their prices')}
            />
          </>
        )}
      </Form>
    </Panel>
  );
}
