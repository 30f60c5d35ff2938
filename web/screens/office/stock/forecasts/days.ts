/** Of a calendar day, which is the same in every time zone. */
export function dayText(day: string): string {
  return new Date(day).toLocaleDateString(navigator.language, {
    timeZone: 'UTC',
    weekday: 'short',
    day: 'numeric',
    month: 'short',
  });
}
