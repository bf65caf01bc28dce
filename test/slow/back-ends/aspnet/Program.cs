// Edits order.json in DATA_DIR. The web root is the checkout's dist folder.
using Microsoft.AspNetCore.DataProtection;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorPages();
builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();

var app = builder.Build();
app.UseStaticFiles("/dist");
app.MapRazorPages();
app.Run();
