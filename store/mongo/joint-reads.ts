import type { mongo } from 'mongoose';

type Source = Pick<mongo.Collection<{ _id: string }>, 'collectionName' | 'aggregate'>;

export interface Query {
  filter: mongo.Document;
  sort?: Record<string, 1 | -1>;
  limit: number;
}

interface Read extends Query {
  source: Source;
  resolve: (documents: mongo.Document[]) => void;
  reject: (error: unknown) => void;
}

/** Sends several small reads as one aggregation, which costs about a third of as many queries. */
export class JointReads {
  private gathered: Read[] | null = null;

  /** Joins the reads that `start` begins before its first `await`. Later ones go alone. */
  together<T>(start: () => T): T {
    if (this.gathered) return start();
    const reads: Read[] = [];
    this.gathered = reads;
    try {
      return start();
    } finally {
      this.gathered = null;
      send(reads).catch((error: unknown) => {
        for (const { reject } of reads) reject(error);
      });
    }
  }

  /** The documents without their keys. Null outside `together`, where the caller reads by itself. */
  join(source: Source, query: Query): Promise<mongo.Document[]> | null {
    const { gathered } = this;
    return (
      gathered &&
      new Promise((resolve, reject) => gathered.push({ ...query, source, resolve, reject }))
    );
  }
}

async function send(reads: Read[]): Promise<void> {
  const [first, ...others] = reads.map((read, index) => ({
    ...read,
    pipeline: pipelineOf(read, index),
  }));
  if (!first) return;
  const unions = others.map(({ source, pipeline }) => ({
    $unionWith: { coll: source.collectionName, pipeline },
  }));
  const rows = await first.source
    .aggregate<{ read: number; document: mongo.Document }>([...first.pipeline, ...unions])
    .toArray();
  for (const [index, { resolve }] of reads.entries())
    resolve(
      rows.filter(({ read }) => read === index).map(({ document: { _id, ...fields } }) => fields),
    );
}

function pipelineOf({ filter, sort, limit }: Query, index: number): mongo.Document[] {
  return [
    { $match: filter },
    ...(sort ? [{ $sort: sort }] : []),
    { $limit: limit },
    { $replaceWith: { read: index, document: '$$ROOT' } },
  ];
}
