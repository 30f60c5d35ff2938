import type { ServerResponse } from 'node:http';
import {
  context,
  propagation,
  ROOT_CONTEXT,
  SpanKind,
  SpanStatusCode,
  trace,
} from '@opentelemetry/api';
import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-http';
import { Resource } from '@opentelemetry/resources';
import {
  BatchSpanProcessor,
  NodeTracerProvider,
  RandomIdGenerator,
  type ReadableSpan,
} from '@opentelemetry/sdk-trace-node';
import type { ClientInterceptors } from '@temporalio/client';
import { OpenTelemetryWorkflowClientInterceptor } from '@temporalio/interceptors-opentelemetry/lib/client/index.js';
import { TRACE_HEADER } from '@temporalio/interceptors-opentelemetry/lib/instrumentation.js';
import type { ActivityInterceptorsFactory } from '@temporalio/worker';
import type { Log } from '../log.js';

export interface Tracing {
  /** Begins a trace, in which `next` runs. It names the route, never the path or its query. */
  request(method: string, route: string, response: ServerResponse, next: () => void): void;
  clientInterceptors: ClientInterceptors;
  activityInterceptors(): Promise<ActivityInterceptorsFactory>;
  workflowEnded(run: EndedRun): void;
  /** Flushes the buffered spans. */
  stop(): Promise<void>;
}

export interface EndedRun {
  workflowType: string;
  workflowId: string;
  startTime: Date;
  /** The W3C trace context of whatever started the run. */
  traceparent: string;
  /** The span id that the run's activities have used as their parent. */
  spanId: string;
  hasFailed: boolean;
}

/** Short, so that a collector that is away does not hold up a drain. */
const EXPORT_WITHIN_MS = 2_000;

const ATTRIBUTES = new Set([
  'http.request.method',
  'http.route',
  'http.response.status_code',
  'error.type',
  'temporalWorkflowId',
  'temporalActivityId',
  'run_id',
]);

export function openTelemetry(service: string, endpoint: string, log: Log): Tracing {
  const ids = new Ids();
  const exporter = new OTLPTraceExporter({
    url: `${endpoint.replace(/\/$/, '')}/v1/traces`,
    timeoutMillis: EXPORT_WITHIN_MS,
  });
  let isFailing = false;
  const processor = new BatchSpanProcessor({
    export: (spans, done) =>
      exporter.export(spans.map(scrub), (result) => {
        if (result.error && !isFailing) log.warn({ err: result.error }, 'Spans could not be sent');
        isFailing = result.error !== undefined;
        done(result);
      }),
    shutdown: () => exporter.shutdown(),
  });
  const provider = new NodeTracerProvider({
    resource: new Resource({ 'service.name': service }),
    idGenerator: ids,
    spanProcessors: [processor],
  });
  provider.register();
  const tracer = provider.getTracer('hotpass');

  return {
    request(method, route, response, next) {
      // A caller's own trace is not joined: it would let any guest choose what is sampled.
      const attributes = { 'http.request.method': method, 'http.route': route };
      const options = { kind: SpanKind.SERVER, attributes };
      const span = tracer.startSpan(`${method} ${route}`, options, ROOT_CONTEXT);
      response.once('close', () => {
        span.setAttribute('http.response.status_code', response.statusCode);
        if (response.statusCode >= 500) span.setStatus({ code: SpanStatusCode.ERROR });
        span.end();
      });
      context.with(trace.setSpan(ROOT_CONTEXT, span), next);
    },

    clientInterceptors: { workflow: [new OpenTelemetryWorkflowClientInterceptor()] },

    async activityInterceptors() {
      const { OpenTelemetryActivityInboundInterceptor } =
        await import('@temporalio/interceptors-opentelemetry/lib/worker/index.js');
      return (activity) => {
        const traced = new OpenTelemetryActivityInboundInterceptor(activity);
        return {
          inbound: {
            // Otherwise each step of each Schedule would be a trace of its own.
            execute: (input, next) =>
              input.headers[TRACE_HEADER] ? traced.execute(input, next) : next(input),
          },
        };
      };
    },

    workflowEnded({ workflowType, workflowId, startTime, traceparent, spanId, hasFailed }) {
      ids.nextSpanId = spanId;
      const span = tracer.startSpan(
        `RunWorkflow:${workflowType}`,
        { startTime, attributes: { temporalWorkflowId: workflowId } },
        propagation.extract(ROOT_CONTEXT, { traceparent }),
      );
      if (hasFailed) span.setStatus({ code: SpanStatusCode.ERROR });
      span.end();
    },

    // The exporter has logged its failure, and lost spans are no reason for a drain to fail.
    stop: () => provider.shutdown().catch(() => undefined),
  };
}

/** Drops error messages and update ids, which can hold a guest's details or a caller's key. */
function scrub(span: ReadableSpan): ReadableSpan {
  const { attributes, events, status } = span;
  const type = events.find(({ name }) => name === 'exception')?.attributes?.['exception.type'];
  if (type) attributes['error.type'] = type;
  for (const name of Object.keys(attributes))
    if (!ATTRIBUTES.has(name)) Reflect.deleteProperty(attributes, name);
  events.length = 0;
  delete status.message;
  return span;
}

/** A workflow's span is made when it ends, under the id that its activities have been using. */
class Ids {
  nextSpanId: string | undefined;
  private readonly random = new RandomIdGenerator();

  generateTraceId(): string {
    return this.random.generateTraceId();
  }

  generateSpanId(): string {
    const id = this.nextSpanId ?? this.random.generateSpanId();
    this.nextSpanId = undefined;
    return id;
  }
}
