import { badInput } from "../../values/errors";

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: "there is no such file or folder. Check the path",
  ENOTDIR: "part of the path is not a folder. Check the path",
  EISDIR: "it is a folder. Name a file",
  EACCES: "permission was denied",
  EPERM: "permission was denied. Close the file if another program has it open",
  EBUSY: "another program has it open. Close it there",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be larger than this system allows",
  EROFS: "the disk is read-only",
  ENAMETOOLONG: "the name is too long",
  ELOOP: "its links go round in a circle",
};

export function errorCode(error: unknown): string | undefined {
  const { syscall, code } = (error ?? {}) as NodeJS.ErrnoException;
  return syscall === undefined ? undefined : code;
}

/** An error of the operating system in words for the user. Any other error is given back as it is. */
export function fileError(action: "read" | "write", name: string, error: unknown): unknown {
  const code = errorCode(error);
  return code ? badInput(`Cannot ${action} ${name}: ${CAUSES[code] ?? `the system reported ${code}`}.`) : error;
}
