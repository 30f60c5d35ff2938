import { NativeSelect } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import type { PurchaseView } from '../../../../schemas/purchasing.js';
import type { IngredientView } from '../../../../schemas/stock.js';
import { totalOf } from '../../../../domain/purchasing/purchase-order.js';
import type { Supplier } from '../../../../domain/purchasing/supplier.js';
import { quantityText } from '../../../shared/format/quantity.js';
import { rich, t } from '../../../shared/words/translate.js';
import { useRead, type Reading } from '../kit/data.js';
import { named, TextField } from '../kit/fields.js';
import { Form } from '../kit/form.js';
import { useOffice } from '../kit/office.js';
import { Loaded, Sheet } from '../kit/page.js';
import { useIngredients } from '../stock/data.js';
import { filledIn, LineFields } from './line-fields.js';
import { packText } from '../stock/quantities.js';

interface Wish {
  lines: { ingredient: string; packs: number }[];
  note: string | null;
}

export function NewDraft(props: {
  suppliers: Reading<Supplier[]>;
  onClose: () => void;
}): ReactNode {
  const { call, link } = useOffice();
  const navigate = useNavigate();
  const [chosen, setChosen] = useState('');
  const supplier = props.suppliers.data?.find(({ id }) => id === chosen);

  async function submit(wish: Wish): Promise<void> {
    const { id } = await call('POST', 'purchase-orders', {
      body: { ...wish, supplier: chosen },
    });
    await navigate(link(`purchases/${id}`));
  }

  return (
    <Sheet
      title={t('New order')}
      about={t('It stays a draft until it is approved.')}
      onClose={props.onClose}
    >
      <Loaded reading={props.suppliers}>
        {(suppliers) =>
          suppliers.length === 0 ? (
            <p>
              {rich('Add a <link>supplier</link> first.', {
                link: (words) => <Link to={link('suppliers')}>{words}</Link>,
              })}
            </p>
          ) : (
            <NativeSelect
              label={t('Supplier')}
              data={[{ value: '', label: t('Choose…') }, ...named(suppliers)]}
              value={chosen}
              onChange={({ target }) => setChosen(target.value)}
            />
          )
        }
      </Loaded>
      {supplier && (
        <DraftForm
          key={chosen}
          supplier={supplier}
          wish={{ lines: [], note: null }}
          submit={submit}
        />
      )}
    </Sheet>
  );
}

export function EditDraft(props: { order: PurchaseView; onClose: () => void }): ReactNode {
  const { call } = useOffice();
  const [order] = useState(props.order);
  const submit = (wish: Wish): Promise<void> =>
    call('POST', `purchase-orders/${order.id}/edits`, {
      body: { ...wish, expectedVersion: order.version },
    }).then(props.onClose);
  return (
    <Sheet
      title={t('Edit {reference}', { reference: order.reference })}
      about={t("At the supplier's prices of today.")}
      onClose={props.onClose}
    >
      <Loaded reading={useRead(`suppliers/${order.supplier.id}`)}>
        {(supplier) => <DraftForm supplier={supplier as Supplier} wish={order} submit={submit} />}
      </Loaded>
    </Sheet>
  );
}

interface FormProps {
  supplier: Supplier;
  wish: Wish;
  submit: (wish: Wish) => Promise<void>;
}

function DraftForm(props: FormProps): ReactNode {
  return (
    <Loaded reading={useIngredients()}>
      {(ingredients) => <PriceList {...props} ingredients={ingredients} />}
    </Loaded>
  );
}

/** All that the supplier sells, with a box for each. */
function PriceList({
  supplier,
  wish,
  submit,
  ingredients,
}: FormProps & { ingredients: IngredientView[] }): ReactNode {
  const { money, link } = useOffice();
  const lines = ingredients.flatMap(({ id, name, available, unit }) =>
    supplier.products
      .filter(({ ingredient }) => ingredient === id)
      .map(({ ingredient, pack, packPrice }) => ({
        ingredient,
        name,
        packPrice,
        about: t('{pack} at {packPrice} · {available} available', {
          pack: packText(pack),
          packPrice: money(packPrice),
          available: quantityText(available, unit),
        }),
        packs: wish.lines.find((line) => line.ingredient === id)?.packs,
      })),
  );
  if (lines.length === 0)
    return (
      <p>
        {rich('List what this <link>supplier</link> sells first.', {
          link: (words) => <Link to={link('suppliers')}>{words}</Link>,
        })}
      </p>
    );
  const isGone = wish.lines.some(
    (line) => !lines.some(({ ingredient }) => ingredient === line.ingredient),
  );

  return (
    <Form
      initial={{ rows: lines, note: wish.note }}
      label={t('Save draft')}
      submit={async ({ rows, note }) => {
        const wanted = filledIn(rows).map(({ ingredient, packs }) => ({ ingredient, packs }));
        if (wanted.length === 0) throw new Error(t('Order at least one pack of something.'));
        await submit({ lines: wanted, note });
      }}
    >
      {({ rows }) => (
        <>
          {isGone && (
            <p className="note">
              {t('Saving drops the lines that this supplier no longer sells.')}
            </p>
          )}
          <LineFields rows={rows} />
          <TextField name="note" label={t('Note for the supplier')} type="long" optional="null" />
          <strong>
            {t('Total: {total}', { total: money(totalOf({ lines: filledIn(rows) })) })}
          </strong>
        </>
      )}
    </Form>
  );
}
