import express, { type Request, type RequestHandler, type Response } from 'express';
import { LIMITS } from '../domain/limits.js';

// No cookie lets another site act here (no CSRF risk), so the parsers ignore Content-Type.
const asJson = express.json({ limit: LIMITS.bodyBytes, type: () => true, strict: false });
const asBytes = express.raw({ limit: LIMITS.fileBytes, type: () => true });
const asSigned = express.raw({ limit: LIMITS.bodyBytes, type: () => true });

export function readJson(request: Request, response: Response): Promise<unknown> {
  return read(asJson, request, response);
}

export function readFile(request: Request, response: Response): Promise<Buffer> {
  return read(asBytes, request, response).then(bytesOf);
}

/** The raw body, for checking a webhook's signature. It has the same size limit as JSON. */
export function readSigned(request: Request, response: Response): Promise<Buffer> {
  return read(asSigned, request, response).then(bytesOf);
}

function bytesOf(body: unknown): Buffer {
  return Buffer.isBuffer(body) ? body : Buffer.alloc(0);
}

/** Called only after the access check, so that an unauthorised upload is never read. */
function read(parser: RequestHandler, request: Request, response: Response): Promise<unknown> {
  return new Promise((resolve, reject) => {
    void parser(request, response, (error: unknown) => {
      if (error instanceof Error) reject(error);
      else if (isLost(request))
        reject(Object.assign(new Error('The body was cut off'), { status: 400 }));
      else resolve(request.body);
    });
  });
}

/**
 * The parser skips a request that has been answered or abandoned meanwhile. That must not pass for
 * an empty body, which to a refund means "all of it".
 */
function isLost(request: Request): boolean {
  const wasSent =
    request.get('transfer-encoding') !== undefined || Number(request.get('content-length')) > 0;
  return wasSent && request.body === undefined;
}
