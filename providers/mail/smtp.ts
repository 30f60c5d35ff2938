import { createTransport, type Transporter } from 'nodemailer';
import type { Mail, Mailer, MailOutcome } from './mailer.js';

const TIMEOUT_MS = 8_000;

export class SmtpMailer implements Mailer {
  private readonly transport: Transporter;

  constructor(
    url: string,
    private readonly from: string,
  ) {
    this.transport = createTransport({
      url,
      connectionTimeout: TIMEOUT_MS,
      greetingTimeout: TIMEOUT_MS,
      socketTimeout: TIMEOUT_MS,
    });
  }

  async send({ id, to, subject, text, attachments = [] }: Mail): Promise<MailOutcome> {
    try {
      // As an object the address is never split into several.
      const recipient = { name: '', address: to };
      await this.transport.sendMail({
        messageId: `<${id}@hotpass>`,
        from: this.from,
        to: recipient,
        subject,
        text,
        attachments: attachments.map(({ bytes, ...file }) => ({
          ...file,
          content: Buffer.from(bytes),
        })),
      });
      return { status: 'sent' };
    } catch (error) {
      const code =
        error instanceof Error && 'responseCode' in error ? Number(error.responseCode) : 0;
      if (code >= 500)
        return { status: 'failed', error: `The mail server refused it with ${code}.` };
      // The server's own words can quote the address, and a failure's text enters the workflow's history.
      if (code > 0) throw new Error(`The mail server put it off with ${code}.`); // eslint-disable-line preserve-caught-error
      throw error;
    }
  }
}
