import { Button, NativeSelect, TagsInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { DeliveryZone, Point } from '../../../../domain/locations/location.js';
import { pinLink } from '../../../shared/format/map.js';
import { t } from '../../../shared/words/translate.js';
import { useChange, useRead } from '../kit/data.js';
import {
  ChoiceField,
  ChoicesField,
  MoneyField,
  NumberField,
  optionsOf,
  TextField,
} from '../kit/fields.js';
import { useField } from '../kit/form.js';
import { freshId, ListField, Row } from '../kit/groups.js';
import { Problem } from '../kit/page.js';
import { Settings } from './settings.js';

const SHAPES = {
  postcodes: { label: t('A list of postcodes'), blank: { postcodes: [] } },
  center: { label: t('A circle'), blank: { center: {}, radiusMeters: 3000 } },
  polygon: { label: t('An outline'), blank: { polygon: [{}, {}, {}] } },
};
const DEGREES = { decimals: 6, isSigned: true };
// Not translated: a brand.
const DOORDASH = 'DoorDash Drive';

export function Delivery(): ReactNode {
  const services = useRead('/services').data;
  const blank = (): DeliveryZone => ({
    id: freshId(),
    name: null,
    fee: 0,
    minimum: 0,
    travelMinutes: 20,
    postcodes: [],
  });
  return (
    <Settings title={t('Delivery')} about={t('Guests can choose delivery once there is a zone.')}>
      <ListField name="deliveryZones" noun={t('zone')} blank={blank}>
        {(at, zone) => <ZoneFields key={zone.id} at={at} zone={zone} />}
      </ListField>
      {services?.geocoder === false && (
        <p className="quiet">
          {t(
            'No address search is set up, so a circle or an outline needs the guest’s phone to share its position. Postcodes always work.',
          )}
        </p>
      )}
      <Row>
        <ChoiceField
          name="couriers.service"
          label={t('Couriers')}
          options={optionsOf({
            own: t('Our own'),
            doordash: services?.doorDash ? DOORDASH : t('{name} (not set up)', { name: DOORDASH }),
          })}
        />
        <NumberField
          name="couriers.leadMinutes"
          label={t('Book this many minutes before the food is ready')}
        />
      </Row>
      <DoorDashFields />
    </Settings>
  );
}

function DoorDashFields(): ReactNode {
  const isUsed = useField<string>('couriers.service').value === 'doordash';
  const categories = useRead(isUsed ? 'menu' : null).data?.categories ?? [];
  return (
    isUsed && (
      <>
        <Row>
          <TextField
            name="doorDash.businessId"
            label={t('Business id at DoorDash')}
            optional="absent"
          />
          <TextField name="doorDash.storeId" label={t('Store id at DoorDash')} optional="absent" />
        </Row>
        <ChoicesField
          name="doorDash.alcoholCategories"
          label={t('Categories that contain alcohol')}
          description={t(
            'The courier then checks the guest’s age. DoorDash must have approved you for it.',
          )}
          options={categories.map((name) => ({ value: name, label: name }))}
        />
      </>
    )
  );
}

function ZoneFields({ at, zone }: { at: string; zone: DeliveryZone }): ReactNode {
  const { set } = useField<object>(at);
  const { id, name, fee, minimum, travelMinutes } = zone;
  const shapes = Object.entries(SHAPES).map(([value, shape]) => ({ value, ...shape }));
  return (
    <>
      <Row>
        <TextField name={`${at}.name`} label={t('Name')} optional="null" />
        <MoneyField name={`${at}.fee`} label={t('Fee')} />
        <MoneyField name={`${at}.minimum`} label={t('Least order')} />
        <NumberField name={`${at}.travelMinutes`} label={t('Minutes on the road')} />
      </Row>
      <NativeSelect
        label={t('Area')}
        data={shapes.map(({ value, label }) => ({ value, label }))}
        value={shapes.find(({ value }) => value in zone)?.value}
        onChange={({ target }) =>
          set({ id, name, fee, minimum, travelMinutes, ...shapes[target.selectedIndex]?.blank })
        }
      />
      {'postcodes' in zone && (
        <TagsInput
          label={t('Postcodes')}
          description={t('With commas between. 902* covers all that begin so.')}
          value={zone.postcodes}
          onChange={(postcodes) => set({ ...zone, postcodes })}
        />
      )}
      {'center' in zone && (
        <>
          <PointFields at={`${at}.center`} />
          <NumberField
            name={`${at}.radiusMeters`}
            label={t('Radius in kilometres')}
            scale={1000}
            decimals={3}
          />
        </>
      )}
      {'polygon' in zone && (
        <ListField name={`${at}.polygon`} noun={t('corner')} blank={() => ({})}>
          {(corner) => <PointFields at={corner} />}
        </ListField>
      )}
    </>
  );
}

function PointFields({ at }: { at: string }): ReactNode {
  const { value, set } = useField<Partial<Point>>(at);
  const { lat, lng } = value;
  const locating = useChange(async () => {
    const { coords } = await new Promise<GeolocationPosition>((resolve, reject) =>
      navigator.geolocation.getCurrentPosition(
        resolve,
        () => reject(new Error(t('This browser does not share its position.'))),
        { timeout: 15_000 },
      ),
    );
    set({ lat: coords.latitude, lng: coords.longitude });
  });
  return (
    <>
      <Row>
        <NumberField name={`${at}.lat`} label={t('Latitude')} {...DEGREES} />
        <NumberField name={`${at}.lng`} label={t('Longitude')} {...DEGREES} />
        <Button variant="default" loading={locating.isPending} onClick={() => locating.mutate()}>
          {t('Where I am')}
        </Button>
        {lat && lng ? (
          <a href={pinLink({ lat, lng })} target="_blank" rel="noreferrer">
            {t('Check on a map')}
          </a>
        ) : null}
      </Row>
      <Problem error={locating.error} />
    </>
  );
}
