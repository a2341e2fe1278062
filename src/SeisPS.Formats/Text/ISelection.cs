namespace SeisPS.Formats.Text;

/// <summary>
/// An object that is a part of a file: a trace, a record, a point. It has the file's Path, but never stands for the
/// file.
/// </summary>
internal interface ISelection;
