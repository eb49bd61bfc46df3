import { createHash } from 'node:crypto';
import { type Api, InputFile } from 'grammy';
import type { Message } from 'grammy/types';
import type { TelegramConfig } from '../host/config.ts';
import type { Inquiry, PictureOrder } from '../host/engine/plain.ts';
import type { Services } from '../host/front.ts';
import { PATIENCE } from '../host/patience.ts';
import { atMost } from '../host/tasks.ts';
import { plainFileName } from '../host/text.ts';
import { isStaleFile } from './errors.ts';
import { Halted } from './outbox/pacer.ts';
import type { PictureAddresses } from './picture-route.ts';

type CallWith<Sent> = (file: string | InputFile) => Promise<Sent>;

/** Gets pictures and files to Telegram: uploaded once, however many ask at a time, and by `file_id` from then on. */
export class Uploads {
  /** Set if pictures can be fetched under `PUBLIC_URL`. */
  readonly addresses: PictureAddresses | undefined;
  readonly storageChat: TelegramConfig['storageChat'];
  readonly #services: Services;
  readonly #scope: string;
  readonly #names = new WeakMap<PictureOrder, string>();
  readonly #underWay = new Map<string, Promise<void>>();

  constructor(config: TelegramConfig, services: Services, edition: string, addresses: PictureAddresses | undefined) {
    this.addresses = addresses;
    this.storageChat = config.storageChat;
    this.#services = services;
    // A file_id is good only for the bot that got it.
    this.#scope = `${config.token.split(':')[0]} ${edition}`;
  }

  /** A key spells out the thread, so only its digest is stored. */
  #digest(key: string): string {
    return createHash('sha256').update(`${this.#scope} ${key}`).digest('base64url').slice(0, 24);
  }

  #nameOf(picture: PictureOrder): string {
    const name = this.#names.get(picture) ?? this.#digest(picture.key);
    this.#names.set(picture, name);
    return name;
  }

  fileIds(pictures: readonly PictureOrder[]): Promise<(string | undefined)[]> {
    return this.#services.records.fileIds(pictures.map((picture) => this.#nameOf(picture)));
  }

  forget(picture: PictureOrder): Promise<void> {
    return this.#services.records.forgetFile(this.#nameOf(picture));
  }

  /** Makes the call with the `file_id`. Undefined if there is none, or it is stale. */
  async #byFileId<Sent>(name: string, call: (fileId: string) => Promise<Sent>): Promise<Sent | undefined> {
    const [fileId] = await this.#services.records.fileIds([name]);
    if (fileId === undefined) return undefined;
    try {
      return await call(fileId);
    } catch (error) {
      if (!isStaleFile(error)) throw error;
      await this.#services.records.forgetFile(name);
      return undefined;
    }
  }

  /** Uses the `file_id`, waiting for it if another chat's upload is about to give one, and otherwise uploads. */
  async #shared<Sent>(
    name: string,
    use: (fileId: string) => Promise<Sent>,
    make: () => Promise<InputFile | undefined>,
    upload: (file: InputFile) => Promise<Sent>,
    fileIdOf: (sent: Sent) => string | undefined,
  ): Promise<Sent | undefined> {
    const { records } = this.#services;
    const known = await this.#byFileId(name, use);
    if (known) return known;
    const file = await make();
    if (!file) return undefined;
    for (;;) {
      while (this.#underWay.has(name)) await this.#underWay.get(name);
      const sent = await this.#byFileId(name, use);
      if (sent) return sent;
      if (!this.#underWay.has(name)) break;
    }
    const uploading = upload(file).then(async (sent) => {
      const fileId = fileIdOf(sent);
      if (fileId) await records.rememberFile(name, fileId);
      return sent;
    });
    // If this upload is slow or fails, the next in line makes its own.
    this.#underWay.set(
      name,
      atMost(PATIENCE.sharedUpload, uploading).then(() => void this.#underWay.delete(name)),
    );
    return uploading;
  }

  async #draw(picture: PictureOrder): Promise<InputFile | undefined> {
    const bytes = await this.#services.engine.draw(picture, 'png');
    return bytes && new InputFile(bytes, 'picture.png');
  }

  /** Makes a call that sends or edits a chat's message. Undefined if the picture could not be drawn. */
  picture<Sent extends Message | true>(picture: PictureOrder, call: CallWith<Sent>): Promise<Sent | undefined> {
    const fileIdOf = (sent: Sent): string | undefined => (sent === true ? undefined : sent.photo?.at(-1)?.file_id);
    return this.#shared(this.#nameOf(picture), call, () => this.#draw(picture), call, fileIdOf);
  }

  /** Makes a call that sends the attachment of a message's answer. Undefined if it could not be made. */
  file(inquiry: Inquiry, fileName: string, call: CallWith<Message>): Promise<Message | undefined> {
    const make = async (): Promise<InputFile | undefined> => {
      const bytes = await this.#services.engine.makeFile(inquiry);
      // grammY writes the name into a header unquoted.
      return bytes && new InputFile(bytes, plainFileName(fileName));
    };
    return this.#shared(this.#digest(JSON.stringify(inquiry)), call, make, call, (sent) => sent.document?.file_id);
  }

  /** Makes a call that edits an inline message, which cannot upload. False if there is no route for the picture. */
  async inline(
    api: Api,
    picture: PictureOrder,
    url: string | undefined,
    call: (photo: string) => Promise<unknown>,
  ): Promise<boolean> {
    if (await this.#byFileId(this.#nameOf(picture), call)) return true;
    const photo = url ?? (await this.#uploadToStorage(api, picture));
    if (photo === undefined) return false;
    await call(photo);
    return true;
  }

  async #uploadToStorage(api: Api, picture: PictureOrder): Promise<string | undefined> {
    const chat = this.storageChat;
    if (chat === undefined) return undefined;
    const post = async (photo: InputFile): Promise<string | undefined> =>
      (await api.sendPhoto(chat, photo, { disable_notification: true })).photo.at(-1)?.file_id;
    try {
      const draw = (): Promise<InputFile | undefined> => this.#draw(picture);
      return await this.#shared(
        this.#nameOf(picture),
        async (id) => id,
        draw,
        post,
        (id) => id,
      );
    } catch (err) {
      if (err instanceof Halted) throw err;
      this.#services.log.warn({ err }, 'cannot post to TELEGRAM_STORAGE_CHAT');
      return undefined;
    }
  }
}
