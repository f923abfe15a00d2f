/** Keeps what was made for the latest keys, as applications send the same few requests over and over. */
export class Recent<Item> {
  private readonly items = new Map<string, Item>();

  constructor(
    private readonly most: number,
    private readonly longestKey: number,
  ) {}

  get(key: string, make: () => Item): Item {
    const known = this.items.get(key);
    if (known !== undefined) return known;

    const item = make();
    if (key.length > this.longestKey) return item;

    const [oldest] = this.items.keys();
    if (this.items.size >= this.most) this.items.delete(oldest);
    this.items.set(key, item);
    return item;
  }

  clear(): void {
    this.items.clear();
  }
}
