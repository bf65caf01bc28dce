# Starts the shop with sample orders: `ruby examples/rails/start.rb`.
#
# This file stands in for an app's config folder. PORT chooses the port, and DATABASE names a SQLite
# file to keep. Without it, the orders last until the server stops.

require "logger"
require "securerandom"
require "tmpdir"
require "rails"
require "active_record/railtie"
require "action_controller/railtie"
require "action_view/railtie"
require "puma"
require "puma/server"

CHECKOUT = Pathname(__dir__).join("../..")
abort "Tagwright is not built. Run `npm install` in the checkout first." unless CHECKOUT.join("dist/tags.js").exist?

class Shop < Rails::Application
  config.load_defaults Rails::VERSION::STRING.to_f
  config.root = __dir__
  config.eager_load = false
  config.cache_classes = true
  config.cache_store = :null_store
  config.consider_all_requests_local = true
  config.logger = Logger.new($stdout, level: :info)
  config.log_level = :info
  config.secret_key_base = SecureRandom.hex(64)
  config.hosts = ["127.0.0.1", "localhost"]
end

Dir.mktmpdir do |folder|
  # In development, Rails 6 would write a secret into the checkout.
  Rails.env = "production"
  ENV["DATABASE_URL"] = "sqlite3:#{File.expand_path(ENV.fetch("DATABASE", "#{folder}/shop.sqlite3"))}"
  Shop.initialize!

  Shop.routes.draw do
    root "orders#index"
    resources :orders, only: %i[edit update]
    mount Rack::Files.new(CHECKOUT.join("dist").to_s), at: "/tagwright"
    mount Rack::Files.new(CHECKOUT.join("node_modules/@hotwired/turbo/dist").to_s), at: "/turbo"
  end
  load Shop.root.join("db/setup.rb") unless Order.table_exists?

  port = Integer(ENV.fetch("PORT", 3000))
  server = Puma::Server.new(Rails.application)
  server.add_tcp_listener("127.0.0.1", port)
  puts "http://127.0.0.1:#{port}"
  server.run.join
rescue Interrupt
  # Ctrl+C is how the server is stopped.
end
