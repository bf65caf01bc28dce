<?php
// The least that boots Debian's Laravel, as a router for `php -S`. It writes only to DATA_DIR.

use Illuminate\Contracts;
use Illuminate\Foundation;
use Illuminate\Support\Facades\Facade;
use Illuminate\Support\Facades\Route;

if (str_starts_with($_SERVER['REQUEST_URI'], '/dist/')) return false;

require 'Illuminate/autoload.php';

class Kernel extends Foundation\Http\Kernel
{
    protected $bootstrappers = [
        Foundation\Bootstrap\RegisterProviders::class,
        Foundation\Bootstrap\BootProviders::class,
    ];
    protected $middleware = [Foundation\Http\Middleware\ConvertEmptyStringsToNull::class];
    protected $middlewareGroups = ['web' => [
        Illuminate\Cookie\Middleware\EncryptCookies::class,
        Illuminate\Session\Middleware\StartSession::class,
        Illuminate\View\Middleware\ShareErrorsFromSession::class,
        Foundation\Http\Middleware\VerifyCsrfToken::class,
    ]];
}

$folder = getenv('DATA_DIR');
is_dir("$folder/bootstrap/cache") || mkdir("$folder/bootstrap/cache", recursive: true);

$app = new class($folder) extends Foundation\Application {
    protected $namespace = 'App\\';
};
$app['env'] = 'production';
$app->singleton(Contracts\Debug\ExceptionHandler::class, Foundation\Exceptions\Handler::class);
$app->instance('config', new Illuminate\Config\Repository([
    'app' => [
        'key' => hash('md5', $folder),
        'cipher' => 'AES-256-CBC',
        'locale' => 'en',
        'providers' => [
            Illuminate\Cookie\CookieServiceProvider::class,
            Illuminate\Encryption\EncryptionServiceProvider::class,
            Illuminate\Filesystem\FilesystemServiceProvider::class,
            Illuminate\Foundation\Providers\FoundationServiceProvider::class,
            Illuminate\Session\SessionServiceProvider::class,
            Illuminate\Translation\TranslationServiceProvider::class,
            Illuminate\Validation\ValidationServiceProvider::class,
            Illuminate\View\ViewServiceProvider::class,
        ],
    ],
    'logging' => ['default' => 'errorlog', 'channels' => ['errorlog' => ['driver' => 'errorlog']]],
    'session' => [
        'driver' => 'file',
        'files' => $folder,
        'cookie' => 'session',
        'lifetime' => 120,
        'expire_on_close' => false,
        'lottery' => [0, 1],
        'path' => '/',
        'domain' => null,
        'secure' => false,
    ],
    'view' => ['paths' => [__DIR__], 'compiled' => $folder],
]));
Facade::setFacadeApplication($app);

$kernel = new Kernel($app, $app['router']);
Route::middleware('web')->group(__DIR__.'/routes.php');
$kernel->handle(Illuminate\Http\Request::capture())->send();
