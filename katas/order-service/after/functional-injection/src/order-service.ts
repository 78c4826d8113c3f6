import { AppCache } from "./app-cache";
import { EmailClient } from "./email-client";
import type { Order, Receipt } from "./order";
import { PriceFormatter } from "./price-formatter";
import { TaxCalculator } from "./tax-calculator";

export interface OrderEffects {
  recall: (orderId: string) => Receipt | undefined;
  remember: (orderId: string, receipt: Receipt) => void;
  vatOn: (net: number, country: string) => number | undefined;
  send: (to: string, subject: string, text: string) => Promise<void>;
}

export class OrderService {
  private readonly email: EmailClient;
  private readonly tax: TaxCalculator;
  private readonly cache: AppCache;

  constructor() {
    this.email = new EmailClient();
    this.tax = TaxCalculator.getInstance();
    this.cache = AppCache.getSharedInstance();
  }

  /** Safe to repeat: an order that is sent again gets its first receipt. */
  async placeOrder(order: Order): Promise<Receipt> {
    return OrderService.placeOrderUsing(order, {
      recall: this.cache.get.bind(this.cache),
      remember: this.cache.set.bind(this.cache),
      vatOn: this.tax.vatOn.bind(this.tax),
      send: this.email.send.bind(this.email),
    });
  }

  static async placeOrderUsing(
    order: Order,
    { recall, remember, vatOn, send }: OrderEffects,
  ): Promise<Receipt> {
    const earlier = recall(order.id);
    if (earlier) {
      return earlier;
    }
    if (order.lines.length === 0) {
      throw new Error(`Order ${order.id} is empty`);
    }

    let goods = 0;
    const items: string[] = [];
    for (const { product, quantity, unitPrice } of order.lines) {
      if (quantity < 1) {
        throw new Error(`Cannot order ${quantity} of ${product}`);
      }
      goods += quantity * unitPrice;
      items.push(`${quantity} x ${product}`);
    }

    let shipping = 500;
    if (order.express) {
      shipping = 1500;
    } else if (goods >= 5000) {
      shipping = 0;
    }

    const net = goods + shipping;
    const vat = vatOn(net, order.country);
    if (vat === undefined) {
      throw new Error(`We do not ship to ${order.country}`);
    }
    const receipt = { goods, shipping, vat, total: net + vat };
    remember(order.id, receipt);

    const formatter = new PriceFormatter();
    const confirmation = [
      ...items,
      `Shipping: ${shipping > 0 ? formatter.format(shipping) : "free"}`,
      `VAT: ${formatter.format(vat)}`,
      `Total: ${formatter.format(receipt.total)}`,
    ].join("\n");
    await send(order.email, `Order ${order.id}`, confirmation);
    if (order.express) {
      const warehouse = "warehouse@inkwell.example";
      await send(warehouse, `Rush ${order.id}`, items.join("\n"));
    }
    return receipt;
  }
}
