//! The thermostat's words. They are written as anyone would, with no thought of slots.

pub struct Texts {
    pub room: &'static str,
    pub menu: [(&'static str, &'static str); 2],
    pub power: &'static str,
    pub notice: &'static str,
    pub filter: &'static str,
    pub help: &'static str,
    pub events: [&'static str; 3],
}

pub const LANGUAGES: [Texts; 4] = [
    Texts {
        room: "Den",
        menu: [("Heating", "on"), ("Schedule", "off")],
        power: "Boiler power",
        notice: "Notice",
        filter: "Change the filter before the winter",
        help: "Hold the button to save the new temperature",
        events: ["Start", "Window open", "Pump off"],
    },
    Texts {
        room: "Hol",
        menu: [("Ogrzewanie", "wł."), ("Rozkład", "wył.")],
        power: "Moc kotła",
        notice: "Uwaga",
        filter: "Wymień filtr przed nadejściem zimy",
        help: "Naciśnij gałkę, żeby zapisać temperaturę",
        events: ["Start", "Otwarte okno", "Pompa wył."],
    },
    Texts {
        room: "Зал",
        menu: [("Отопление", "вкл"), ("График", "выкл")],
        power: "Мощность котла",
        notice: "Внимание",
        filter: "Замените фильтр до начала зимы",
        help: "Держите кнопку, чтобы сохранить температуру",
        events: ["Пуск", "Окно открыто", "Насос выкл."],
    },
    Texts {
        room: "Χολ",
        menu: [("Θέρμανση", "ναι"), ("Πρόγραμμα", "όχι")],
        power: "Ισχύς λέβητα",
        notice: "Προσοχή",
        filter: "Αλλάξτε το φίλτρο πριν από τον χειμώνα",
        help: "Κρατήστε το κουμπί πατημένο για αποθήκευση",
        events: ["Έναρξη", "Ανοιχτό τζάμι", "Στοπ αντλίας"],
    },
];
