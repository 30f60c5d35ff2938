import { Button, Container, Stack, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import type { PublicLocation } from '../../../api/pages/page-data.js';
import { mount } from '../../shared/theme/mount.js';
import { words } from '../../shared/words/words.js';

function Home({ locations }: { locations: PublicLocation[] }): ReactNode {
  return (
    <Container component="main" size={480} py="10vh">
      <Stack>
        <Title order={1}>{locations.length > 0 ? words.chooseLocation : words.noLocations}</Title>
        {locations.map(({ id, name, isTestMode }) => (
          <Button
            key={id}
            component="a"
            href={`/order/${id}`}
            variant="default"
            size="xl"
            justify="space-between"
            rightSection={isTestMode && <span className="tag warning">{words.testMode}</span>}
          >
            {name}
          </Button>
        ))}
      </Stack>
    </Container>
  );
}

mount(Home);
