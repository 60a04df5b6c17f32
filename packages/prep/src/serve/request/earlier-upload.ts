import { isRecord } from "@prepkit/types/internal";
import type { Request } from "express";
import { fs } from "../../node-libraries.cjs";

/** The bytes of an upload that a host has buffered, as the Functions Framework and Firebase do. */
export function bufferedBytes(req: Request): Buffer | undefined {
  const { body, rawBody } = req as { body: unknown; rawBody?: unknown };
  return [body, rawBody].find((one) => Buffer.isBuffer(one));
}

interface MulterFile {
  readonly fieldname: string;
  readonly originalname: string;
  readonly mimetype: string;
  readonly buffer?: Buffer;
  readonly path?: string;
}

/** The files that multer has taken from the form, with their keys. */
export function multerFiles(req: Request): Promise<[key: string, file: File][]> {
  const { file, files } = req as { file?: unknown; files?: unknown };
  const all = [file, isRecord(files) ? Object.values(files) : files].flat(2).filter(Boolean);
  return Promise.all(
    (all as MulterFile[]).map(async ({ fieldname, originalname, mimetype, buffer, path }) => {
      const content = buffer ?? (path === undefined ? undefined : await fs.openAsBlob(path));
      if (!content)
        throw new TypeError(
          "Earlier middleware took the upload's files, and left no way to read them. Remove it from this route: file() needs none.",
        );
      return [fieldname, new File([content as BlobPart], originalname, { type: mimetype })];
    }),
  );
}
