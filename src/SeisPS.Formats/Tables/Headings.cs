namespace SeisPS.Formats.Tables;

/// <summary>One of our properties, as a column of a table.</summary>
internal sealed record TableProperty(string Name, Quantity Holds);

/// <summary>
/// Knows our properties by their English and Russian headings, whatever the case, blanks and punctuation.
/// </summary>
internal static class Headings
{
    /// <summary>The column that only counts the rows.</summary>
    public const string Ordinal = "№";

    public const string Comment = nameof(Comment);

    private static readonly (string Name, Quantity Holds, string Others)[] Known =
    [
        (Ordinal, Quantity.Count, "№ п/п, N п/п, п/п, No, #, Nr"),
        ("Line", Quantity.Text,
            "Line Name, Line No, Old Name, Old Line, Old Line Name, Current Name, Profile, Профиль, № профиля, Номер профиля, "
            + "Имя профиля, Название профиля, Линия, ПР, Старое имя, Старое название, Старое имя профиля, Прежнее имя"),
        ("NewName", Quantity.Text, "New Line, New Line Name, Новое имя, Новое название, Новое имя профиля, Новый профиль"),
        ("Old", Quantity.Unknown, "Old Number, Old Point, Старый, Старый номер, Старый пикет, Было"),
        ("New", Quantity.Unknown, "New Number, New Point, Новый, Новый номер, Новый пикет, Стало"),
        (
            "Point",
            Quantity.Count,
            "Point No, Point Number, Station, Пикет, ПК, Точка, № пикета, Номер пикета, Номер точки"),
        (
            "SourcePoint",
            Quantity.Count,
            "SP, VP, Shot, ПВ, № ПВ, Номер ПВ, Пикет ПВ, Пункт взрыва, Пункт возбуждения"),
        ("ShotPoint", Quantity.Count, ""),
        ("ReceiverPoint", Quantity.Count, "RP, Receiver Station, ПП, Номер ПП, Пикет ПП, Пункт приема"),
        ("SourceLine", Quantity.Text, "Shot Line, ЛПВ, Линия ПВ, Линия возбуждения"),
        ("ReceiverLine", Quantity.Text, "ЛПП, Линия ПП, Линия приема"),
        ("FieldRecord", Quantity.Count,
            "FFID, Record, Record No, File, File No, File Number, Файл, № файла, Номер файла, Запись, "
            + "№ записи, Номер записи"),
        ("Channel", Quantity.Count, "Chan, Канал, № канала, Номер канала"),
        ("Cdp", Quantity.Count, "CMP, ОГТ, ОСТ, № ОГТ, Номер ОГТ"),
        ("Easting", Quantity.Length, "East, Восток"),
        ("Northing", Quantity.Length, "North, Север"),
        ("Elevation", Quantity.Length, "Elev, Height, Altitude, Z, H, Н, Высота, Альтитуда, Отметка, Абс. отметка"),
        ("Latitude", Quantity.Degrees, "Lat, Широта"),
        ("Longitude", Quantity.Degrees, "Lon, Long, Долгота"),
        ("Depth", Quantity.Length, "Глубина, Глубина заряда"),
        ("WaterDepth", Quantity.Length, "Глубина воды, Глубина моря"),
        ("Static", Quantity.Milliseconds, "Статика, Статическая поправка"),
        ("Uphole", Quantity.Milliseconds, "Uphole Time, Тв, Вертикальное время"),
        ("SourceStatic", Quantity.Milliseconds, "Shot Static, Статика ПВ, Поправка ПВ"),
        ("ReceiverStatic", Quantity.Milliseconds, "Статика ПП, Поправка ПП"),
        ("SourceElevation", Quantity.Length, "Shot Elevation, Высота ПВ, Альтитуда ПВ"),
        ("ReceiverElevation", Quantity.Length, "Высота ПП, Альтитуда ПП"),
        ("SourceDepth", Quantity.Length, ""),
        ("SourceX", Quantity.Length, ""),
        ("SourceY", Quantity.Length, ""),
        ("ReceiverX", Quantity.Length, ""),
        ("ReceiverY", Quantity.Length, ""),
        ("CdpX", Quantity.Length, ""),
        ("CdpY", Quantity.Length, ""),
        ("Offset", Quantity.Length, "Удаление"),
        (
            "Velocity",
            Quantity.Speed,
            "VRMS, V, Vstack, Vnmo, Vel, RMS Velocity, Stacking Velocity, Скорость, Vогт, Vэф"),
        ("TimeMs", Quantity.Milliseconds, "T0, Т0, TWT"),
        ("Time", Quantity.Unknown, "Время"),
        ("Date", Quantity.Unknown, "Дата"),
        ("Day", Quantity.Count, "День"),
        ("Index", Quantity.Count, "Point Index, Индекс"),
        ("Code", Quantity.Text, "Point Code, Код"),
        ("Kind", Quantity.Text, ""),
        ("Status", Quantity.Unknown, "Статус"),
        ("Tape", Quantity.Text, "Лента"),
        ("Media", Quantity.Text, "Носитель"),
        ("TapeFile", Quantity.Count, ""),
        ("FromChannel", Quantity.Count, ""),
        ("ToChannel", Quantity.Count, ""),
        ("FromReceiver", Quantity.Count, ""),
        ("ToReceiver", Quantity.Count, ""),
        (Comment, Quantity.Text, "Comments, Remark, Remarks, Note, Notes, Комментарий, Примечание, Примечания"),
    ];

    private static readonly Dictionary<string, TableProperty> ByKey = Gather();

    public static TableProperty? Find(string heading) => ByKey.GetValueOrDefault(KeyOf(heading));

    /// <summary>A property's name in our case of letters; any other name as it is.</summary>
    public static string Spelled(string name) =>
        Find(name) is { } own && KeyOf(own.Name) == KeyOf(name) ? own.Name : name;

    /// <summary>'X' or 'Y', in either alphabet; otherwise null.</summary>
    public static char? AxisOf(string heading) => KeyOf(heading) switch
    {
        "X" or "Х" or "КООРДИНАТАX" or "КООРДИНАТАХ" => 'X',
        "Y" or "У" or "КООРДИНАТАY" or "КООРДИНАТАУ" => 'Y',
        _ => null,
    };

    public static bool IsKnown(string heading) =>
        TableUnit.Split(heading).Words is var words && (Find(words) is not null || AxisOf(words) is not null);

    public static string KeyOf(string heading) =>
        string.Concat(heading.Where(c => char.IsLetterOrDigit(c) || c is '№' or '#' or '/'))
            .ToUpperInvariant()
            .Replace('Ё', 'Е');

    private static Dictionary<string, TableProperty> Gather()
    {
        Dictionary<string, TableProperty> found = [];
        foreach ((string name, Quantity holds, string others) in Known)
        {
            foreach (string heading in others.Split(", ", StringSplitOptions.RemoveEmptyEntries).Append(name))
                found.Add(KeyOf(heading), new TableProperty(name, holds));
        }

        return found;
    }
}
