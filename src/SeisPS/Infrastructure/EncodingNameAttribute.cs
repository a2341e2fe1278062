using System.Text;
using SeisPS.Formats.Text;

namespace SeisPS.Infrastructure;

/// <summary>Lets an Encoding parameter take a name, a code page number or an Encoding.</summary>
internal sealed class EncodingNameAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        object? value = inputData is PSObject wrapped ? wrapped.BaseObject : inputData;
        try
        {
            return value is null ? null : TextEncodings.Parse(Invariant($"{(value is Encoding encoding ? encoding.CodePage : value)}"));
        }
        catch (SeisException error)
        {
            throw new ArgumentTransformationMetadataException(error.Message, error);
        }
    }
}
