import { createTransport, type Transporter } from 'nodemailer';
import { codeOf } from '../faults.js';
import type { Mail, Mailer, MailOutcome } from './mailer.js';

const TIMEOUT_MS = 8_000;
const BAD_LOGIN = 535;
const ONE_ADDRESS = /^[^\s,;<>@]+@[^\s,;<>@]+$/;

export interface SmtpServer {
  host: string;
  port: number;
  /** TLS from the first byte, where otherwise it begins with STARTTLS. */
  secure: boolean;
  requireTLS: boolean;
  /** The name that its certificate must have. */
  tls: { servername?: string };
  auth?: { user: string; pass: string };
}

export class SmtpMailer implements Mailer {
  private readonly transport: Transporter;

  constructor(
    server: string | SmtpServer,
    private readonly from: string,
  ) {
    this.transport = createTransport({
      ...(typeof server === 'string' ? { url: server } : server),
      connectionTimeout: TIMEOUT_MS,
      greetingTimeout: TIMEOUT_MS,
      socketTimeout: TIMEOUT_MS,
    });
  }

  async send(mail: Mail): Promise<MailOutcome> {
    const { id, to, subject, text, html, unsubscribeUrl, attachments = [] } = mail;
    if (!ONE_ADDRESS.test(to))
      return { status: 'failed', error: 'This is not one e-mail address.' };
    try {
      // As an object the address is never split into several.
      const recipient = { name: '', address: to };
      await this.transport.sendMail({
        messageId: `<${id}@${/@([\w.-]+)>?\s*$/.exec(this.from)?.[1] ?? 'hotpass.invalid'}>`,
        from: this.from,
        to: recipient,
        subject,
        text,
        html,
        headers: {
          'Auto-Submitted': 'auto-generated',
          ...(unsubscribeUrl && {
            'List-Unsubscribe': `<${unsubscribeUrl}>`,
            'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click',
          }),
        },
        attachments: attachments.map(({ bytes, ...file }) => ({
          ...file,
          content: Buffer.from(bytes),
        })),
      });
      return { status: 'sent' };
    } catch (error) {
      const code =
        error instanceof Error && 'responseCode' in error ? Number(error.responseCode) : 0;
      // A wrong password says nothing against the message, which is kept for when it is put right.
      if (code >= 500 && code !== BAD_LOGIN)
        return { status: 'failed', error: `The mail server refused it with ${code}.` };
      // The server's own words can quote the address, and a failure's text enters the workflow's history.
      const why = code > 0 ? `put it off with ${code}` : `did not answer (${codeOf(error)})`;
      const fault = code === BAD_LOGIN ? 'did not accept the user and password' : why;
      throw new Error(`The mail server ${fault}.`); // eslint-disable-line preserve-caught-error
    }
  }
}
