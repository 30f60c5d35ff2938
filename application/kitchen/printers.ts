import type { Printer } from '../../domain/locations/location.js';
import { sliceOf, type PageRequest } from '../../platform/page.js';
import { retold } from '../../domain/language/stored.js';
import { atLocation } from '../access.js';
import { useCase } from '../use-case.js';

export const checkPrinters = useCase(
  atLocation('run_service'),
  async ({ location, t }, { printers }, page: Partial<PageRequest>) => {
    const check = async (
      station: string,
      printer: Printer,
    ): Promise<{ station: string; fault: string | null }> => {
      const fault = await printers.faultOf(printer);
      return { station, fault: fault && retold(fault, t) };
    };
    const checks = location.stations.flatMap(({ id, printer }) =>
      printer ? [check(id, printer)] : [],
    );
    return sliceOf(await Promise.all(checks), page);
  },
);
