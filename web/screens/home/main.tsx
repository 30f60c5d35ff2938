import { Button, Container, Stack, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import type { PublicLocation } from '../../../api/pages/page-data.js';
import { mount } from '../../shared/theme/mount.js';
import { t } from '../../shared/words/translate.js';

function Home({ locations }: { locations: PublicLocation[] }): ReactNode {
  return (
    <Container component="main" size={480} py="10vh">
      <Stack>
        <Title order={1}>
          {locations.length > 0
            ? t('Where would you like to order?')
            : t('Ask your restaurant for its own link.')}
        </Title>
        {locations.map(({ id, name, isTestMode }) => (
          <Button
            key={id}
            component="a"
            href={`/order/${id}`}
            variant="default"
            size="xl"
            justify="space-between"
            rightSection={isTestMode && <span className="tag warning">{t('Test mode')}</span>}
          >
            {name}
          </Button>
        ))}
      </Stack>
    </Container>
  );
}

mount(Home);
