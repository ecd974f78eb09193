// run PROGRAM.elf CAPTURE.vcd [NAME=PIN ...]
//
// Runs a program on simavr's ATmega328P until it sleeps, and records the named pins of an Uno, or
// else its I2C bus. It prints the bytes of flash, of static RAM and of stack.
#include <simavr/avr_ioport.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { HZ = 16000000, LONGEST_SECONDS = 10, RAM_START = 0x100 };
enum { TWBR = 0xB8, TWSR = 0xB9, TWDR = 0xBB, TWCR = 0xBC };
enum { TWINT = 0x80, TWEA = 0x40, TWSTA = 0x20, TWSTO = 0x10 };
enum { SLEEP = 0x9588, OUT_MASK = 0xFE0F, OUT_SPL = 0xBE0D, OUT_SPH = 0xBE0E };
enum { SCL, SDA };

static avr_t *avr;
static FILE *vcd;

static void fail(const char *why, const char *what) {
    fprintf(stderr, "error: %s: %s\n", why, what);
    exit(1);
}

static void record(avr_cycle_count_t cycle, int channel, int level) {
    fprintf(vcd, "#%llu\n%d%c\n", (unsigned long long)cycle * 625, level, 'a' + channel);
}

static void on_pin(avr_irq_t *irq, uint32_t level, void *channel) {
    (void)irq;
    record(avr->cycle, (int)(intptr_t)channel, level & 1);
}

static avr_cycle_count_t on_twi_done(avr_t *chip, avr_cycle_count_t when, void *unused) {
    (void)when, (void)unused;
    uint8_t *control = &chip->data[TWCR];
    *control = *control & TWSTO ? *control & ~TWSTO : *control | TWINT;
    return 0;
}

// simavr's own TWI does not take the time of the wire. This one does, and acknowledges every byte.
// A read gives the last byte written, as a PCF8574 does.
static void on_twi_control(avr_t *chip, avr_io_addr_t at, uint8_t control, void *unused) {
    (void)at, (void)unused;
    static int is_addressing, is_reading;
    static uint8_t port = 0xFF;
    chip->data[TWCR] = control & ~TWINT;
    if (!(control & TWINT)) return;
    avr_cycle_count_t now = chip->cycle, quarter = (16 + 2 * chip->data[TWBR]) / 4;
    if (control & TWSTA) {
        record(now += 2 * quarter, SDA, 0);
        record(now += 2 * quarter, SCL, 0);
        chip->data[TWSR] = 0x08, is_addressing = 1;
    } else if (control & TWSTO) {
        record(now += quarter, SDA, 0);
        record(now += quarter, SCL, 1);
        record(now += 2 * quarter, SDA, 1);
    } else {
        uint8_t *data = &chip->data[TWDR];
        int is_refused = 0;
        if (is_addressing) {
            is_reading = *data & 1, chip->data[TWSR] = is_reading ? 0x40 : 0x18;
        } else if (is_reading) {
            *data = port, is_refused = !(control & TWEA), chip->data[TWSR] = is_refused ? 0x58 : 0x50;
        } else {
            port = *data, chip->data[TWSR] = 0x28;
        }
        for (int bit = 8; bit >= 0; bit--) {
            record(now += quarter, SDA, (*data << 1 | is_refused) >> bit & 1);
            record(now += quarter, SCL, 1);
            record(now += 2 * quarter, SCL, 0);
        }
        is_addressing = 0;
    }
    avr_cycle_timer_register(chip, now - chip->cycle, on_twi_done, NULL);
}

static void quiet(avr_t *chip, int level, const char *format, va_list values) {
    (void)chip;
    if (level == LOG_ERROR) vfprintf(stderr, format, values);
}

static void watch(int count, char **pins) {
    fputs("$timescale 100 ps $end\n$scope module uno $end\n", vcd);
    for (int channel = 0; channel < count; channel++) {
        char name[16];
        unsigned pin;
        if (sscanf(pins[channel], "%15[^=]=%u", name, &pin) != 2 || pin > 13) fail("not NAME=PIN", pins[channel]);
        fprintf(vcd, "$var wire 1 %c %s $end\n", 'a' + channel, name);
        avr_irq_t *irq = avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ(pin < 8 ? 'D' : 'B'), pin % 8);
        avr_irq_register_notify(irq, on_pin, (void *)(intptr_t)channel);
    }
    if (!count) {
        fputs("$var wire 1 a SCL $end\n$var wire 1 b SDA $end\n", vcd);
        avr->io[AVR_DATA_TO_IO(TWCR)].w.c = on_twi_control;
        avr->io[AVR_DATA_TO_IO(TWDR)].w.c = NULL;
        avr->io[AVR_DATA_TO_IO(TWDR)].r.c = NULL;
    }
    fputs("$upscope $end\n$enddefinitions $end\n", vcd);
    for (int channel = 0; channel < (count ? count : 2); channel++) record(0, channel, !count);
}

int main(int argc, char **argv) {
    static elf_firmware_t elf;
    if (argc < 3) fail("usage", "run PROGRAM.elf CAPTURE.vcd [NAME=PIN ...]");
    avr_global_logger_set(quiet);
    if (elf_read_firmware(argv[1], &elf)) fail("cannot read", argv[1]);
    if (!(vcd = fopen(argv[2], "w"))) fail("cannot write", argv[2]);
    avr = avr_make_mcu_by_name("atmega328p");
    avr_init(avr);
    elf.frequency = HZ;
    avr_load_firmware(avr, &elf);
    watch(argc - 3, argv + 3);

    int statics = elf.datasize + elf.bsssize, lowest = avr->ramend, is_half_set = 0;
    for (;;) {
        int op = avr->flash[avr->pc] | avr->flash[avr->pc + 1] << 8;
        if (op == SLEEP) break;
        if (avr_run(avr) == cpu_Crashed) fail("the program crashed", argv[1]);
        if (avr->cycle > (avr_cycle_count_t)HZ * LONGEST_SECONDS) fail("the program never slept", argv[1]);
        // The stack pointer is set a half at a time, the high one first.
        if ((op & OUT_MASK) == OUT_SPH) is_half_set = 1;
        if ((op & OUT_MASK) == OUT_SPL) is_half_set = 0;
        int pointer = avr->data[R_SPL] | avr->data[R_SPH] << 8;
        if (!is_half_set && pointer < lowest) lowest = pointer;
        if (lowest + 1 < RAM_START + statics) fail("the stack ran into the statics", argv[1]);
    }
    fprintf(vcd, "#%llu\n", (unsigned long long)(avr->cycle + HZ / 100) * 625);
    printf("%u | %d | %d\n", elf.flashsize, statics, avr->ramend - lowest);
    return fclose(vcd);
}
