const OWN_SETTINGS =
  /^(HOTPASS_|TEMPORAL_|STRIPE_|SQUARE_|(MONGODB_URI|REDIS_URL|SMTP_URL|MAIL_FROM)$)/;

/** Tests must never reach a developer's own servers or providers. */
export function forgetOwnSettings() {
  // Removed rather than filtered, because the commands that tests run inherit this environment.
  for (const name of Object.keys(process.env)) {
    if (OWN_SETTINGS.test(name)) delete process.env[name];
  }
  // With no keys, Amazon's SDK would ask a cloud's metadata address for some.
  process.env.AWS_EC2_METADATA_DISABLED = 'true';
}
