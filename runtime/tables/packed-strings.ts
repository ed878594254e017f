import { resized } from "./arrays.js";

const PAGE_BITS = 10;
const PAGE_SIZE = 1 << PAGE_BITS;

/** Strings so long that joining them would gain nothing, and might pass the engine's limit on one string. */
const LONGEST_JOINED_PAGE = 1 << 22;

/** A list of strings, joined by the thousand: each then costs four bytes beyond its text, and the collector nothing. */
export class PackedStrings {
  length = 0;
  private readonly pages: (string | string[])[] = [];
  /** Where each string ends in its page. */
  private ends = new Int32Array(PAGE_SIZE);

  at(index: number): string {
    const page = this.pages[index >> PAGE_BITS];
    const place = index & (PAGE_SIZE - 1);
    if (typeof page !== "string") return page[place];
    return page.slice(place === 0 ? 0 : this.ends[index - 1], this.ends[index]);
  }

  push(text: string): void {
    const index = this.length++;
    const place = index & (PAGE_SIZE - 1);
    if (index === this.ends.length) this.ends = resized(this.ends, 2 * index);
    if (place === 0) this.pages.push([]);
    const page = this.pages[index >> PAGE_BITS] as string[];
    page.push(text);
    const end = Math.min((place === 0 ? 0 : this.ends[index - 1]) + text.length, LONGEST_JOINED_PAGE);
    this.ends[index] = end;
    if (page.length === PAGE_SIZE && end < LONGEST_JOINED_PAGE) this.pages[index >> PAGE_BITS] = page.join("");
  }
}
