import { cleanUp, newFolder } from '../cli/local/machine.js';
import { RELEASED, startInstall, TODAY } from './installs.js';
import { openRestaurant } from './restaurant.js';
import { beginService, expectSound } from './service.js';

afterEach(cleanUp);

describe.each(RELEASED)('a service that began under $version', (release) => {
  async function midService() {
    const install = await startInstall(release);
    const grill = await openRestaurant(install.url, await install.adminToken());
    return { install, grill, finishService: await beginService(grill) };
  }

  /** The books of the same service with no upgrade in it, so that no figure is today's code's own. */
  let control;
  beforeAll(async () => {
    control = await (await midService()).finishService();
    expectSound(control);
    await cleanUp();
  });

  /** Each ends the old release, and gives the data folder for the new one. */
  const ENDINGS = {
    async 'a clean stop'(install) {
      await expectDoctorToReplay(install);
      await install.stop();
      return install.data;
    },
    async SIGKILL(install) {
      await install.kill();
      return install.data;
    },
    async 'restoring its backup'(install) {
      const [file, data] = [`${await newFolder()}/backup`, await newFolder()];
      await release.run(['backup', file, '--data', install.data]);
      await install.kill();
      await TODAY.run(['restore', file, '--data', data]);
      return data;
    },
  };

  test.each(Object.keys(ENDINGS))("ends the same under today's code after %s", async (ending) => {
    const { install, grill, finishService } = await midService();

    grill.site.url = (await startInstall(TODAY, await ENDINGS[ending](install))).url;
    const books = await finishService();

    expectSound(books);
    expect(books).toMatchObject(control);
  });
});

async function expectDoctorToReplay({ data }) {
  const { checks } = JSON.parse(await TODAY.run(['doctor', '--json', '--data', data]));
  const { detail } = checks.find(({ name }) => name === 'open-workflows');
  // Nine orders, a delivery and a purchase order, and any short workflow that is under way.
  expect(Number(/replays them: (\d+) on/.exec(detail)[1])).toBeGreaterThanOrEqual(11);
}
