//! The examples at the end of each question's help.

pub(super) const OF_ALL: &str = "Examples:
  mumhors sweep --out results
  mumhors recommend --security 128 --messages 2^20 --ram 2KiB --risk 1e-6
  mumhors sweep --help";

pub(super) fn of(question: &str) -> &'static str {
    EXAMPLES.iter().find(|(name, _)| *name == question).map_or("", |(_, examples)| examples)
}

const EXAMPLES: &[(&str, &str)] = &[
    ("sweep", "Examples:
  mumhors sweep --out results
  mumhors sweep --t 256..2048 --k 16,25 --rt 4..12 --engine counts --trials 200 --out grid --png
  mumhors sweep --rt 9..12 --engine counts --precision 5% --trials 2000
  mumhors sweep --workload file:readings.txt --engine counts --out results
  mumhors sweep --row-keys 128,256,1024 --evict fewest,oldest --rt 4..64 --messages 2^16 --out designs
  mumhors sweep --points points.csv --trials 1000 --shard 0/8 --out part0

The same command on the same directory goes on where it stopped."),
    ("solve", "Examples:
  mumhors solve
  mumhors solve --t 256 --k 32 --messages 2^16 --risk 1e-3
  mumhors solve --t 256..4096 --k 16,25 --out results

With --out it also finds each rt again by simulation, and plots them all against t."),
    ("predict", "Examples:
  mumhors predict --rt 2..16
  mumhors predict --t 256..4096 --k 16 --rt 8..14 --messages 2^30 --out results"),
    ("tail", "Examples:
  mumhors tail --rt 13,14
  mumhors tail --t 256 --k 32 --rt 10..13 --precision 5% --out results

The same command on the same directory goes on where it stopped."),
    ("security", "Examples:
  mumhors security --backlog 1..41 --out results
  mumhors security --t 256 --k 30 --rt 1 --variant sealed --backlog any
  mumhors security --variant sealed --history 5 --reset-every 20
  mumhors security --attack table,chosen-message --t 32 --k 3 --variant published,sealed"),
    ("costs", "Examples:
  mumhors costs --t 512..4096 --k 16,21 --rt 4,11
  mumhors costs --chip atmega328p --t 256 --k 30 --rt 1 --rows 2^20 --messages 2^20 --rows-per-store 16
  mumhors costs --cycles 637376 --battery-joules 20000
  mumhors costs --variant sealed --history 5 --power-cuts 3650"),
    ("recommend", "Examples:
  mumhors recommend --security 128 --messages 2^20 --ram 2KiB --risk 1e-6
  mumhors recommend --backlog any
  mumhors recommend --chip atmega328p --messages 2^16
  mumhors recommend --chip atmega328p --messages 52596 --restarts 52596 --backlog any --reset-every 1
  mumhors recommend --drop 1% --ram 5KiB
  mumhors recommend --drop 0.1% --burst-length 3 --ram 4KiB
  mumhors recommend --power-cuts 3650 --risk 0
  mumhors recommend --variant published --security 80
  mumhors recommend --security 100 --backlog 10 --ram 6KiB --public-key 1GiB --out results"),
    ("reproduce", "Examples:
  mumhors reproduce
  mumhors reproduce --format markdown --out results"),
    ("avr", "Examples:
  mumhors avr --rt 2,5,8,11,14 --out results
  mumhors avr --t 64 --k 12 --rt 3 --rows 40
  mumhors avr --variant sealed --history 5
  mumhors avr --power-cuts 100
  mumhors avr --chip atmega328p --t 1024 --k 19 --rt 3 --variant sealed
  mumhors avr --chip atmega328p --sketch Door.elf --eeprom eeprom.hex --public uno.public > frames
  mumhors avr --port auto --flash --out board"),
    ("channel", "Examples:
  mumhors channel --drop 0.1%,1%,10% --reset-every 0,5,20,100 --out results
  mumhors channel --variant sealed --history 0,2,6 --drop 1%,10% --out results
  mumhors channel --verifier strict,paper,second-chance --corrupt-signature 1% --junk 0,1%"),
    ("merge", "Examples:
  mumhors merge part0 part1 part2 --out results"),
    ("report", "Examples:
  mumhors report results --title 'Sensor study' --png
  mumhors report results --plot utilization --k 25 --bare --to figure.pdf
  mumhors report results --table tail --format latex"),
];
