import { Api } from 'grammy';
import { expect, onTestFinished, test, vi } from 'vitest';
import { hasSpecs } from '../../loopback/specs.ts';
import { TELEGRAM_TOKEN, TelegramLoopback } from '../../loopback/telegram.ts';
import { FloodControl } from '../../loopback/telegram-flood.ts';

async function client(clockRate?: number): Promise<Api> {
  const telegram = await new TelegramLoopback(clockRate).listen();
  onTestFinished(() => telegram.close());
  return new Api(TELEGRAM_TOKEN, { apiRoot: telegram.url });
}

test('the stand-in refuses what Telegram would', async () => {
  const api = await client();
  const reply_markup = { inline_keyboard: [[{ text: 'a', callback_data: 'я'.repeat(33) }]] };
  await expect(api.sendMessage(1, 'x'.repeat(4097))).rejects.toThrow('4096');
  await expect(api.sendPhoto(1, 'id', { caption: 'x'.repeat(1025) })).rejects.toThrow('1024');
  await expect(api.sendMessage(1, 'x', { reply_markup })).rejects.toThrow('64 bytes');
  await expect(api.sendMessage(1, 'x', { entities: [{ type: 'pre', offset: 0, length: 2 }] })).rejects.toThrow(
    'entity',
  );
});

test('it refuses a second message to a chat within its second, and the 31st in all', async () => {
  // At this rate one of its seconds outlasts the test.
  const api = await client(0.001);
  await api.sendMessage(1, 'x');
  await expect(api.sendMessage(1, 'x')).rejects.toMatchObject({ error_code: 429, parameters: { retry_after: 1 } });
  for (let chat = 2; chat <= 30; chat++) await api.sendMessage(chat, 'x');
  await expect(api.sendMessage(31, 'x')).rejects.toMatchObject({ error_code: 429 });
});

test('it gives a group 20 messages and 20 edits a minute', () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const flood = new FloodControl(1);
  const waits = ['sendMessage', 'editMessageText'].flatMap((method) =>
    Array.from({ length: 21 }, () => {
      vi.advanceTimersByTime(1000);
      return flood.admit(method, { chat_id: -1 });
    }),
  );
  expect(waits).toEqual([...Array(20).fill(0), 40, ...Array(20).fill(0), 40]);
});

test.runIf(hasSpecs)('with the specification, it also refuses a misspelt field', async () => {
  const misspelt = { reply_parameters: { message_id: 1, alow_sending_without_reply: true } };
  await expect((await client()).sendMessage(1, 'x', misspelt)).rejects.toThrow('no field alow');
});
